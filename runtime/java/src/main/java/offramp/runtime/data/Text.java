package offramp.runtime.data;

import java.util.Arrays;
import java.util.HexFormat;
import offramp.runtime.math.Value;
import offramp.runtime.text.SimpleInspect;

/**
 * An alphanumeric, national or DBCS item, or the bytes of any other. An operand may be a {@code Text}, a {@link Fill},
 * or a string, which stands for its bytes in the estate's code page.
 */
public class Text implements Field, CharSequence {

    private final Area area;
    private final int start;
    private final int size;
    final TextFormat format;

    Text(Area area, int start, int size, TextFormat format) {
        this.area = area;
        this.start = start;
        this.size = size;
        this.format = format;
    }

    Text(Declaration declaration, int size, Encoding encoding, String mask) {
        this(declaration.place.area(), declaration.place.start(), size, new TextFormat(declaration, encoding, mask));
    }

    public static Text within(Area area, int start, int size) {
        return new Text(area, start, size, TextFormat.temporary(Encoding.ALPHANUMERIC));
    }

    public static Text over(CodePage codePage, byte[] bytes) {
        return over(codePage, bytes, 0, bytes.length);
    }

    public static Text over(CodePage codePage, byte[] bytes, int offset, int size) {
        return within(new Area(codePage, bytes, 0), offset, size);
    }

    public static Text holding(CodePage codePage, byte[] bytes, Encoding encoding) {
        return new Text(new Area(codePage, bytes, 0), 0, bytes.length, TextFormat.temporary(encoding));
    }

    public static Text of(CodePage codePage, String value) {
        return of(codePage, value, Encoding.ALPHANUMERIC);
    }

    public static Text of(CodePage codePage, String value, Encoding encoding) {
        return holding(codePage, encoding.encode(codePage, value), encoding);
    }

    public static Text national(CodePage codePage, String value) {
        return of(codePage, value, Encoding.NATIONAL);
    }

    public static Text hex(CodePage codePage, String digits) {
        return hex(codePage, digits, false);
    }

    public static Text hex(CodePage codePage, String digits, boolean isNational) {
        return holding(
            codePage,
            HexFormat.of().parseHex(digits),
            isNational ? Encoding.NATIONAL : Encoding.ALPHANUMERIC
        );
    }

    @Override
    public final String name() {
        return format.name;
    }

    @Override
    public final CodePage codePage() {
        return area.codePage;
    }

    @Override
    public final Area area() {
        return area;
    }

    @Override
    public final int start() {
        return start;
    }

    @Override
    public final byte[] bytes() {
        return area.bytes;
    }

    @Override
    public final int offset() {
        return area.locate(start, size, format.name);
    }

    @Override
    public final int size() {
        return size;
    }

    @Override
    public final int length() {
        return size >> (format.width - 1);
    }

    public final Encoding encoding() {
        return format.encoding;
    }

    /** The bytes in a character position. */
    public final int width() {
        return format.width;
    }

    public final Text justified() {
        format.justify();
        return this;
    }

    public final Text value(CharSequence initial) {
        if (format.declaration == null || format.declaration.takesValue()) slice(1).set(initial);
        return this;
    }

    public final TextTable occurs(int count, int stride) {
        return new TextTable(this, format.declaration).occurs(count, stride);
    }

    @Override
    public final Text asText() {
        return new Text(area, start, size, format.plainIn(Encoding.ALPHANUMERIC));
    }

    @Override
    public final Text asNational() {
        return new Text(area, start, size, format.plainIn(Encoding.NATIONAL));
    }

    @Override
    public final Text copy() {
        return new Text(new Area(area.codePage, toBytes(), 0), 0, size, format);
    }

    @Override
    public final Text movedBy(int bytes) {
        return new Text(area, start + bytes, size, format);
    }

    public final Text movedTo(Area place, int distance) {
        return new Text(place, distance, size, format);
    }

    /** Reference modification, in characters counted from 1. */
    public final Text slice(int first, int length) {
        return part((first - 1) * format.width, length * format.width);
    }

    public final Text slice(int first) {
        return slice(first, length() - first + 1);
    }

    public final Text slice(Value first) {
        return slice(first.toInt());
    }

    public final Text slice(Value first, int length) {
        return slice(first.toInt(), length);
    }

    public final Text slice(int first, Value length) {
        return slice(first, length.toInt());
    }

    public final Text slice(Value first, Value length) {
        return slice(first.toInt(), length.toInt());
    }

    /** The group as far as the last occurrence that its OCCURS DEPENDING ON count includes. */
    public final Text upTo(Table table, int count) {
        return part(0, size - table.unusedBytes(count));
    }

    public final Text upTo(Table table, Value count) {
        return upTo(table, count.toInt());
    }

    /** A run of the item's bytes, counted from 0. */
    public final Text part(int skipped, int length) {
        if (length < 0) throw negativeLength(format.name);
        return new Text(area, start + skipped, length, format.plain);
    }

    private static Abend negativeLength(String name) {
        return new Abend("S0C4", "protection exception: " + name + " has a negative length", name, null);
    }

    /** Another operand in this item's encoding. A {@link Fill} gives its pattern, once. */
    public final Text operand(CharSequence other) {
        // Kept short, so that the JIT inlines it and drops the test.
        if (other instanceof String string) return area.codePage.literals.text(string, format.encoding);
        return other instanceof Text text && format.width == 1 ? text : encodedOrFilled(other);
    }

    private Text encodedOrFilled(CharSequence other) {
        if (!(other instanceof Fill fill)) return encoded(other);
        return fill.isRaw ? area.codePage.literals.position(fill.charAt(0), format.encoding) : encoded(fill.pattern);
    }

    private Text encoded(CharSequence chars) {
        if (!(chars instanceof Text text)) return area.codePage.literals.text(chars.toString(), format.encoding);
        boolean needsConversion = format.encoding == Encoding.NATIONAL && text.format.encoding != Encoding.NATIONAL;
        return needsConversion ? national(area.codePage, text.toString()) : text;
    }

    @Override
    public void initialize() {
        set(Fill.SPACES);
    }

    public final void set(CharSequence value) {
        if (value == Fill.SPACES && format.isSimple) padFrom(0);
        else move(value);
    }

    private void move(CharSequence value) {
        Text source = operand(value);
        if (value instanceof Fill) TextMove.fill(this, source);
        else if (format.isSimple) setBytes(source.area.bytes, source.offset(), source.size);
        else TextMove.formatted(source, this);
    }

    /** Moves bytes in from the left, and pads with spaces. */
    public final void setBytes(byte[] source, int offset, int length) {
        ByteRuns.move(source, offset, area.bytes, offset(), Math.min(length, size));
        if (length < size) padFrom(length);
    }

    private void padFrom(int used) {
        int at = offset();
        ByteRuns.fill(area.bytes, at + used, at + size, area.codePage.space());
    }

    public final int compareTo(CharSequence other) {
        return TextOrder.compare(this, other, null);
    }

    public boolean is(CharSequence other) {
        return compareTo(other) == 0;
    }

    public boolean isLessThan(CharSequence other) {
        return compareTo(other) < 0;
    }

    public boolean isGreaterThan(CharSequence other) {
        return compareTo(other) > 0;
    }

    public boolean isAtLeast(CharSequence other) {
        return compareTo(other) >= 0;
    }

    public boolean isAtMost(CharSequence other) {
        return compareTo(other) <= 0;
    }

    public final boolean isNumeric() {
        return ClassTests.isDigits(this);
    }

    public final boolean isAlphabetic() {
        return ClassTests.isAlphabetic(this, true, true);
    }

    public final boolean isAlphabeticUpper() {
        return ClassTests.isAlphabetic(this, true, false);
    }

    public final boolean isAlphabeticLower() {
        return ClassTests.isAlphabetic(this, false, true);
    }

    public final boolean isDbcs() {
        return ClassTests.isDoubleByte(this, 0xfe);
    }

    public final boolean isKanji() {
        return ClassTests.isDoubleByte(this, 0x7e);
    }

    public final boolean consistsOf(CharSequence allowed) {
        return ClassTests.consistsOf(this, operand(allowed));
    }

    public final int count(CharSequence sought) {
        return SimpleInspect.count(this, operand(sought));
    }

    public final int countLeading(CharSequence sought) {
        return SimpleInspect.countLeading(this, operand(sought));
    }

    public final void replaceAll(CharSequence sought, CharSequence replacement) {
        SimpleInspect.replaceAll(this, operand(sought), operand(replacement));
    }

    public final void convert(CharSequence from, CharSequence to) {
        SimpleInspect.convert(this, operand(from), operand(to), from instanceof String && to instanceof String);
    }

    public final byte[] toBytes() {
        int at = offset();
        return Arrays.copyOfRange(area.bytes, at, at + size);
    }

    /** The character in one position. */
    @Override
    public final char charAt(int index) {
        Text character = slice(index + 1, 1);
        return format.width == 1
            ? area.codePage.charOf(area.bytes[character.offset()])
            : character.toString().charAt(0);
    }

    @Override
    public final CharSequence subSequence(int from, int to) {
        return slice(from + 1, to - from);
    }

    @Override
    public final String display(boolean separateSigns) {
        return toString();
    }

    @Override
    public final String toString() {
        return format.encoding.decode(area.codePage, area.bytes, offset(), size);
    }
}
