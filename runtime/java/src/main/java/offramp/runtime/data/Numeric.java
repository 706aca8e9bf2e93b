package offramp.runtime.data;

import offramp.runtime.math.Decimal;
import offramp.runtime.math.Real;
import offramp.runtime.math.Scaled;
import offramp.runtime.math.Value;

/** A numeric or numeric-edited item of any usage. One class serves all, so that every call to it is monomorphic. */
public final class Numeric extends Value implements Field {

    private final Area area;
    private final int start;
    private final NumberFormat format;
    private boolean isNative;
    /** The unscaled value of a native item. NONE when it is so large that the bytes hold it. */
    private long held;

    Numeric(Area area, int start, NumberFormat format) {
        super(format.scale);
        this.area = area;
        this.start = start;
        this.format = format;
    }

    @Override
    public String name() {
        return format.name;
    }

    @Override
    public CodePage codePage() {
        return area.codePage;
    }

    @Override
    public Area area() {
        return area;
    }

    @Override
    public int start() {
        return start;
    }

    @Override
    public byte[] bytes() {
        return area.bytes;
    }

    @Override
    public int offset() {
        return area.locate(start, format.size, format.name);
    }

    @Override
    public int size() {
        return format.size;
    }

    public NumberFormat format() {
        return format;
    }

    public Numeric signLeading() {
        format.placeSign(SignPlace.LEADING);
        return modified();
    }

    public Numeric signLeadingSeparate() {
        format.placeSign(SignPlace.LEADING_SEPARATE);
        return modified();
    }

    public Numeric signTrailingSeparate() {
        format.placeSign(SignPlace.TRAILING_SEPARATE);
        return modified();
    }

    public Numeric decimalComma() {
        format.edit(format.currency, true, format.isBlankWhenZero);
        return modified();
    }

    public Numeric currency(String text) {
        format.edit(text, format.hasDecimalComma, format.isBlankWhenZero);
        return modified();
    }

    public Numeric blankWhenZero() {
        format.edit(format.currency, format.hasDecimalComma, true);
        return modified();
    }

    private Numeric modified() {
        format.declaration.reset(this);
        return this;
    }

    public Numeric value(long initial) {
        return value(Decimal.of(initial));
    }

    public Numeric value(Value initial) {
        if (format.declaration.takesValue()) set(initial);
        return this;
    }

    public Numeric value(Real initial) {
        if (format.declaration.takesValue()) set(initial);
        return this;
    }

    public Numeric value(CharSequence initial) {
        if (format.declaration.takesValue()) characters().set(initial);
        return this;
    }

    public Numeric asNative() {
        held = small();
        isNative = true;
        return this;
    }

    public boolean isNative() {
        return isNative;
    }

    public NumericTable occurs(int count, int stride) {
        return new NumericTable(this, format.declaration).occurs(count, stride);
    }

    /** The item with its value in its bytes: itself, or a copy if it is native. */
    public Numeric stored() {
        return isNative ? copy() : this;
    }

    @Override
    public Text asText() {
        return characters().asText();
    }

    @Override
    public Text asNational() {
        return characters().asNational();
    }

    /** As {@link #asText}, but national if the item is. */
    public Text characters() {
        return new Text(isNative ? copy().area : area, isNative ? 0 : start, format.size, format.characters);
    }

    @Override
    public Numeric copy() {
        byte[] bytes = new byte[format.size];
        if (isNative && held != Scaled.NONE) format.write(bytes, 0, held);
        else System.arraycopy(area.bytes, offset(), bytes, 0, bytes.length);
        return new Numeric(new Area(area.codePage, bytes, 0), 0, format);
    }

    @Override
    public Numeric movedBy(int bytes) {
        return new Numeric(area, start + bytes, format);
    }

    public Numeric movedTo(Area place, int distance) {
        return new Numeric(place, distance, format);
    }

    @Override
    public long small() {
        return isNative ? held : format.read(area.bytes, offset());
    }

    @Override
    public Decimal value() {
        long small = small();
        return small != Scaled.NONE ? Decimal.scaled(small, scale()) : SlowPaths.read(this);
    }

    @Override
    public Real toReal() {
        return format.isFloat ? Floats.read(this) : super.toReal();
    }

    @Override
    public Real toExtendedReal() {
        return format.isFloat ? Floats.read(this).toExtendedReal() : super.toExtendedReal();
    }

    @Override
    protected int compareSlowly(Value other) {
        if (format.isFloat || (other instanceof Numeric number && number.format.isFloat)) return toReal().compareTo(
            other
        );
        Text image = Digits.comparableImage(this, other);
        return image != null ? Integer.signum(asText().compareTo(image)) : super.compareSlowly(other);
    }

    @Override
    public void initialize() {
        set(0);
    }

    public void set(Value source) {
        long unscaled = source.smallAt(scale());
        if (!store(unscaled)) moveSlowly(source, unscaled);
    }

    public void setRounded(Value source) {
        if (!storeRounded(source)) storeSlowly(source, true, false);
    }

    public boolean trySet(Value source) {
        return store(source.smallAt(scale())) || storeSlowly(source, false, true);
    }

    public boolean trySetRounded(Value source) {
        return storeRounded(source) || storeSlowly(source, true, true);
    }

    public void add(Value amount) {
        if (!store(Scaled.sum(small(), aligned(amount)))) set(plus(amount));
    }

    public void subtract(Value amount) {
        if (!store(Scaled.sum(small(), -aligned(amount)))) set(minus(amount));
    }

    public void addRounded(Value amount) {
        setRounded(plus(amount));
    }

    public void subtractRounded(Value amount) {
        setRounded(minus(amount));
    }

    public boolean tryAdd(Value amount) {
        return trySet(plus(amount));
    }

    public boolean trySubtract(Value amount) {
        return trySet(minus(amount));
    }

    public boolean tryAddRounded(Value amount) {
        return trySetRounded(plus(amount));
    }

    public boolean trySubtractRounded(Value amount) {
        return trySetRounded(minus(amount));
    }

    public void set(long source) {
        long unscaled = Scaled.shifted(source, scale());
        if (!store(unscaled)) moveSlowly(Decimal.of(source), unscaled);
    }

    public void setRounded(long source) {
        setRounded(Decimal.of(source));
    }

    public boolean trySet(long source) {
        return trySet(Decimal.of(source));
    }

    public boolean trySetRounded(long source) {
        return trySetRounded(Decimal.of(source));
    }

    public void add(long amount) {
        if (scale() != 0 || !store(Scaled.sum(small(), amount))) add(Decimal.of(amount));
    }

    public void subtract(long amount) {
        if (scale() != 0 || !store(Scaled.sum(small(), -amount))) subtract(Decimal.of(amount));
    }

    public void addRounded(long amount) {
        addRounded(Decimal.of(amount));
    }

    public void subtractRounded(long amount) {
        subtractRounded(Decimal.of(amount));
    }

    public boolean tryAdd(long amount) {
        return tryAdd(Decimal.of(amount));
    }

    public boolean trySubtract(long amount) {
        return trySubtract(Decimal.of(amount));
    }

    public boolean tryAddRounded(long amount) {
        return tryAddRounded(Decimal.of(amount));
    }

    public boolean trySubtractRounded(long amount) {
        return trySubtractRounded(Decimal.of(amount));
    }

    public void set(Real source) {
        if (!trySet(source)) set(source.toDecimal(scale()));
    }

    public void setRounded(Real source) {
        set(source);
    }

    public boolean trySet(Real source) {
        if (!format.isFloat) return trySet(source.toDecimal(scale()));
        if (source.fault() == null) Floats.store(this, source);
        return source.fault() == null;
    }

    public boolean trySetRounded(Real source) {
        return trySet(source);
    }

    /** A MOVE from an alphanumeric item, which counts as an unsigned whole number. */
    public void setDigits(CharSequence source) {
        set(Digits.asNumber(source instanceof Text text ? text : characters().operand(source)));
    }

    public Text digits() {
        return Digits.unsigned(this);
    }

    public boolean isNumeric() {
        return isNative || Digits.isValid(this);
    }

    /** The class test under NUMPROC(PFD). */
    public boolean isStrictlyNumeric() {
        return isNative || (Digits.isValid(this) && !Digits.lacksSign(this));
    }

    @Override
    public String display(boolean separateSigns) {
        return NumberDisplay.of(this, separateSigns);
    }

    /** As GnuCOBOL displays it. */
    public String displayDigits(int count, String point) {
        return NumberDisplay.digits(this, count, point);
    }

    public int sortKeySize() {
        return NumberSortKey.size(format);
    }

    /** Writes bytes that sort, unsigned, in the order of the values. Bad data does not abend. */
    public void writeSortKey(byte[] target, int at) {
        NumberSortKey.write(stored(), target, at);
    }

    /** An amount at this item's scale, or NONE if that would lose digits. */
    private long aligned(Value amount) {
        return amount.scale() > scale() ? Scaled.NONE : amount.smallAt(scale());
    }

    /** Stores an unscaled value if it fits as it is. */
    private boolean store(long unscaled) {
        if (unscaled > format.highest || unscaled < format.lowest) return false;
        if (isNative) held = unscaled;
        else format.write(area.bytes, offset(), unscaled);
        return true;
    }

    private boolean storeRounded(Value source) {
        return store(Scaled.shiftedRounded(source.small(), scale() - source.scale()));
    }

    private void moveSlowly(Value source, long unscaled) {
        if (store(format.cut(unscaled))) return;
        if (source instanceof Numeric number && !isNative && Digits.copy(number, this)) return;
        storeSlowly(source, false, false);
    }

    private boolean storeSlowly(Value source, boolean isRounded, boolean isChecked) {
        if (format.isFloat) {
            Real real = format.kind == NumberKind.EXTERNAL_FLOAT ? source.toExtendedReal() : source.toReal();
            return trySet(isChecked ? real : real.defined());
        }
        boolean isFloatItem = source instanceof Numeric number && number.format.isFloat;
        if (!SlowPaths.store(this, source.value(), isRounded || isFloatItem, isChecked)) return false;
        if (isNative) held = format.read(area.bytes, offset());
        return true;
    }
}
