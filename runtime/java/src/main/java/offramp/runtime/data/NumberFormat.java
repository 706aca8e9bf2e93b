package offramp.runtime.data;

import java.math.BigInteger;
import offramp.runtime.math.Scaled;

/** How a number is held in bytes. */
public final class NumberFormat {

    final NumberKind kind;
    /** The expanded picture. */
    final String symbols;
    final int digits;
    final int scale;
    final boolean signed;
    final boolean isFloat;
    SignPlace sign = SignPlace.TRAILING;
    int size;
    /** Null unless the item is edited. */
    EditMask mask;
    String currency = "$";
    boolean hasDecimalComma;
    boolean isBlankWhenZero;
    /** The range of unscaled values that {@link #write} takes. Empty for floating point. */
    final long lowest;
    final long highest;
    final Declaration declaration;
    final String name;
    final CodePage codePage;
    /** The format of the item when it is read as characters. */
    final TextFormat characters;

    /** With 0 for {@code bytes}, the picture decides the size. */
    NumberFormat(NumberKind kind, String picture, String name, Storage storage, int bytes) {
        boolean isNational = kind == NumberKind.NATIONAL_ZONED || kind == NumberKind.NATIONAL_EDITED;
        this.kind = kind;
        this.name = name;
        Pictures.OfNumber plain = Pictures.ofNumber(picture);
        symbols = plain.symbols();
        if (kind == NumberKind.EDITED || kind == NumberKind.NATIONAL_EDITED) mask = new EditMask(this);
        digits = mask != null ? Pictures.count(mask.positions, '9') : plain.digits();
        scale = mask != null ? Pictures.scaleOf(mask.positions) : plain.scale();
        signed = plain.signed();
        isFloat = kind.compareTo(NumberKind.SHORT_FLOAT) >= 0;
        size = bytes > 0 ? bytes : measure();
        highest = isFloat ? -1 : largest();
        lowest = signed ? -highest : 0;
        declaration = new Declaration(name, storage.place(size));
        codePage = declaration.place.area().codePage;
        characters = new TextFormat(declaration, isNational ? Encoding.NATIONAL : Encoding.ALPHANUMERIC, null);
    }

    public NumberKind kind() {
        return kind;
    }

    public int digits() {
        return digits;
    }

    public int scale() {
        return scale;
    }

    public boolean signed() {
        return signed;
    }

    public boolean isFloat() {
        return isFloat;
    }

    public SignPlace sign() {
        return sign;
    }

    public boolean hasSeparateSign() {
        return sign == SignPlace.LEADING_SEPARATE || sign == SignPlace.TRAILING_SEPARATE;
    }

    public boolean isBinary() {
        return kind == NumberKind.BINARY || kind == NumberKind.FULL_BINARY;
    }

    public boolean isOverpunched() {
        return kind == NumberKind.ZONED && signed && !hasSeparateSign();
    }

    boolean hasLeadingSign() {
        return sign == SignPlace.LEADING || sign == SignPlace.LEADING_SEPARATE;
    }

    void placeSign(SignPlace place) {
        sign = place;
        size = measure();
    }

    void edit(String currencyText, boolean decimalComma, boolean blankWhenZero) {
        currency = currencyText;
        hasDecimalComma = decimalComma;
        isBlankWhenZero = blankWhenZero;
        if (mask != null) mask = new EditMask(this);
        size = measure();
    }

    /** The unscaled value, or NONE if it is large, irregular or of a kind that has no fast path. */
    long read(byte[] bytes, int at) {
        if (kind == NumberKind.ZONED) return ZonedCodec.read(this, bytes, at);
        if (kind == NumberKind.PACKED) return PackedCodec.read(this, bytes, at);
        return isBinary() ? BinaryCodec.read(this, bytes, at) : Scaled.NONE;
    }

    void write(byte[] bytes, int at, long unscaled) {
        if (kind == NumberKind.ZONED) ZonedCodec.write(this, bytes, at, unscaled);
        else if (kind == NumberKind.PACKED) PackedCodec.write(this, bytes, at, unscaled);
        else if (isBinary()) BinaryCodec.write(bytes, at, size, unscaled);
        else if (mask != null) mask.write(this, bytes, at, unscaled);
        else DigitString.of(this, BigInteger.valueOf(unscaled)).write(this, bytes, at);
    }

    /** Drops the sign and the high digits that the item has no room for. NONE if that takes exact arithmetic. */
    long cut(long unscaled) {
        if (unscaled == Scaled.NONE || kind == NumberKind.FULL_BINARY) return Scaled.NONE;
        long kept = signed ? unscaled : Math.abs(unscaled);
        return digits > Scaled.MOST_DIGITS ? kept : kept % Scaled.powerOfTen(digits);
    }

    private long largest() {
        if (kind == NumberKind.FULL_BINARY) return size == 8
            ? Long.MAX_VALUE
            : (1L << (8 * size - (signed ? 1 : 0))) - 1;
        return digits > Scaled.MOST_DIGITS ? Long.MAX_VALUE : Scaled.powerOfTen(digits) - 1;
    }

    private int measure() {
        int positions = digits + (hasSeparateSign() ? 1 : 0);
        return switch (kind) {
            case ZONED -> positions;
            case NATIONAL_ZONED -> 2 * positions;
            case PACKED -> digits / 2 + 1;
            case EDITED -> mask.length;
            case NATIONAL_EDITED -> 2 * mask.length;
            case EXTERNAL_FLOAT -> symbols.replace("V", "").length();
            default -> digits <= 4 ? 2 : digits <= 9 ? 4 : 8;
        };
    }
}
