import { Real } from '../math/real.js';
import { isSmall, POWERS_OF_TEN, shifted, shiftedRounded } from '../math/scaled.js';
import { Decimal, scaleOf, smallOf, Value, type Num } from '../math/value.js';
import { Area } from './area.js';
import type { CodePage } from './code-page.js';
import type { Field } from './field.js';
import { Fill } from './fill.js';
import { compareDigits, copyDigits, digitsAsNumber, isValid, lacksSign, unsignedDigits } from './numbers/digits.js';
import { displayDigits, displayNumber } from './numbers/display.js';
import { readFloat } from './numbers/floats.js';
import { type NumberFormat, SignPlace } from './numbers/number-format.js';
import { readExactly, storeExactly } from './numbers/slow-paths.js';
import { sortKeySize, writeSortKey } from './numbers/sort-key.js';
import { addToLowDigits, isWide } from './numbers/wide.js';
import { readNumber, writeNumber } from './numbers/words.js';
import { NumericTable } from './tables.js';
import { Encoding } from './text-format.js';
import { Text, type Chars } from './text.js';

/** A numeric or numeric-edited item of any usage. One class serves all, so that calls to it are quick. */
export class Numeric extends Value implements Field {
  declare readonly scale: number;
  declare readonly area: Area;
  declare readonly start: number;
  declare readonly format: NumberFormat;
  /** The unscaled value of a native item. NaN when the bytes hold the value. */
  declare private held: number;

  constructor(area: Area, start: number, format: NumberFormat) {
    super();
    this.scale = format.scale;
    this.area = area;
    this.start = start | 0;
    this.format = format;
  }

  get name(): string {
    return this.format.name;
  }

  get codePage(): CodePage {
    return this.area.codePage;
  }

  get bytes(): Uint8Array {
    return this.area.bytes;
  }

  get offset(): number {
    return this.area.locate(this.start, this.format.size, this.format.name);
  }

  size(): number {
    return this.format.size;
  }

  signLeading(): this {
    return this.modified(() => this.format.placeSign(SignPlace.Leading));
  }

  signLeadingSeparate(): this {
    return this.modified(() => this.format.placeSign(SignPlace.LeadingSeparate));
  }

  signTrailingSeparate(): this {
    return this.modified(() => this.format.placeSign(SignPlace.TrailingSeparate));
  }

  decimalComma(): this {
    return this.modified(() => this.format.edit({ hasDecimalComma: true }));
  }

  currency(text: string): this {
    return this.modified(() => this.format.edit({ currency: text }));
  }

  blankWhenZero(): this {
    return this.modified(() => this.format.edit({ isBlankWhenZero: true }));
  }

  private modified(change: () => void): this {
    change();
    this.format.declaration.reset(this);
    return this;
  }

  /** With no argument, a snapshot of the number. With one, the VALUE clause. */
  value(): Decimal;
  value(initial: Num | Real | Chars | Fill): this;
  value(initial?: Num | Real | Chars | Fill): Decimal | this {
    if (initial === undefined) {
      const small = this.small();
      return isSmall(small) ? new Decimal(small, this.scale, undefined) : readExactly(this);
    }
    if (!this.format.declaration.takesValue()) return this;
    const isText = typeof initial === 'string' || initial instanceof Text || initial instanceof Fill;
    if (isText) this.characters().set(initial);
    else this.set(initial);
    return this;
  }

  asNative(): this {
    this.held = this.small();
    return Object.setPrototypeOf(this, NativeNumeric.prototype) as this;
  }

  isNative(): boolean {
    return false;
  }

  occurs(count: number, stride: number): NumericTable {
    return new NumericTable(this, this.format.declaration).occurs(count, stride);
  }

  /** The item with its value in its bytes: itself, or a copy if it is native. */
  stored(): Numeric {
    return this.isNative() ? this.copy() : this;
  }

  asText(): Text {
    const { area, start, format } = this.stored();
    return new Text(area, start, format.size, format.characters.plainIn(Encoding.Alphanumeric));
  }

  asNational(): Text {
    return this.characters().asNational();
  }

  /** As `asText`, but national if the item is. */
  characters(): Text {
    const { area, start, format } = this.stored();
    return new Text(area, start, format.size, format.characters);
  }

  copy(): Numeric {
    const { format } = this;
    const bytes = new Uint8Array(format.size);
    if (this.isHeld()) format.write(bytes, 0, this.held);
    else bytes.set(this.bytes.subarray(this.offset, this.offset + format.size));
    return new Numeric(new Area(this.codePage, bytes), 0, format);
  }

  movedBy(bytes: number): Numeric {
    return new Numeric(this.area, this.start + bytes, this.format);
  }

  movedTo(area: Area, start: number): Numeric {
    return new Numeric(area, start, this.format);
  }

  small(): number {
    return this.isNative() ? this.held : readNumber(this.format, this.area.bytes, this.area.base + this.start);
  }

  override toReal(): Real {
    return this.format.isFloat ? readFloat(this) : super.toReal();
  }

  override toExtendedReal(): Real {
    return this.format.isFloat ? readFloat(this).toExtendedReal() : super.toExtendedReal();
  }

  protected override compareSlowly(other: Num): number {
    if (this.format.isFloat || (other instanceof Numeric && other.format.isFloat))
      return this.toReal().compareTo(other);
    return compareDigits(this, other) ?? super.compareSlowly(other);
  }

  initialize(): void {
    this.set(0);
  }

  set(source: Num | Real): void {
    if (source instanceof Real) this.storeSlowly(source, true, false);
    else {
      const unscaled = shifted(smallOf(source), this.scale - scaleOf(source));
      if (!this.store(unscaled)) this.moveSlowly(source, unscaled);
    }
  }

  setRounded(source: Num | Real): void {
    if (!this.storeRounded(source)) this.storeSlowly(source, true, false);
  }

  trySet(source: Num | Real): boolean {
    if (source instanceof Real) return this.storeSlowly(source, true, true);
    return this.store(shifted(smallOf(source), this.scale - scaleOf(source))) || this.storeSlowly(source, false, true);
  }

  trySetRounded(source: Num | Real): boolean {
    return this.storeRounded(source) || this.storeSlowly(source, true, true);
  }

  add(amount: Num): void {
    const aligned = this.aligned(amount);
    if (!this.store(this.small() + aligned) && !this.addWide(aligned)) this.set(this.plus(amount));
  }

  subtract(amount: Num): void {
    const aligned = this.aligned(amount);
    if (!this.store(this.small() - aligned) && !this.addWide(-aligned)) this.set(this.minus(amount));
  }

  addRounded(amount: Num): void {
    this.setRounded(this.plus(amount));
  }

  subtractRounded(amount: Num): void {
    this.setRounded(this.minus(amount));
  }

  tryAdd(amount: Num): boolean {
    return this.trySet(this.plus(amount));
  }

  trySubtract(amount: Num): boolean {
    return this.trySet(this.minus(amount));
  }

  tryAddRounded(amount: Num): boolean {
    return this.trySetRounded(this.plus(amount));
  }

  trySubtractRounded(amount: Num): boolean {
    return this.trySetRounded(this.minus(amount));
  }

  /** A MOVE from an alphanumeric item, which counts as an unsigned whole number. */
  setDigits(source: Chars): void {
    this.set(digitsAsNumber(typeof source === 'string' ? this.characters().operand(source) : source));
  }

  digits(): Text {
    return unsignedDigits(this);
  }

  isNumeric(): boolean {
    return this.isNative() || isValid(this);
  }

  /** The class test under NUMPROC(PFD). */
  isStrictlyNumeric(): boolean {
    return this.isNative() || (isValid(this) && !lacksSign(this));
  }

  display(separateSigns = false): string {
    return displayNumber(this, separateSigns);
  }

  /** As GnuCOBOL displays it. */
  displayDigits(count: number, point: string): string {
    return displayDigits(this, count, point);
  }

  sortKeySize(): number {
    return sortKeySize(this.format);
  }

  /** Writes bytes that sort, unsigned, in the order of the values. Bad data does not abend. */
  writeSortKey(target: Uint8Array, at: number): void {
    writeSortKey(this.stored(), target, at);
  }

  private isHeld(): boolean {
    return this.isNative() && isSmall(this.held);
  }

  /** An amount at this item's scale, or NaN if that would lose digits. */
  private aligned(amount: Num): number {
    const places = this.scale - scaleOf(amount);
    if (places === 0) return smallOf(amount);
    const value = places > 0 ? smallOf(amount) * POWERS_OF_TEN[places] : NaN;
    return isSmall(value) ? value : NaN;
  }

  /** Stores an unscaled value if it fits as it is. */
  private store(unscaled: number): boolean {
    const { format } = this;
    if (!(unscaled <= format.highest && unscaled >= format.lowest)) return false;
    if (!this.isNative()) return writeNumber(format, this.area.bytes, this.area.base + this.start, unscaled);
    this.held = unscaled;
    return true;
  }

  /** A total that has outgrown the safe integers is in the bytes, also if the item is native. */
  private addWide(amount: number): boolean {
    const { format, area, offset } = this;
    if (this.isHeld() || !isWide(format) || !addToLowDigits(format, area.bytes, offset, amount)) return false;
    if (this.isNative()) this.held = format.read(area.bytes, offset);
    return true;
  }

  private storeRounded(source: Num | Real): boolean {
    return !(source instanceof Real) && this.store(shiftedRounded(smallOf(source), this.scale - scaleOf(source)));
  }

  private moveSlowly(source: Num, unscaled: number): void {
    if (this.store(this.format.cut(unscaled))) return;
    if (source instanceof Numeric && !this.isNative() && copyDigits(source, this)) return;
    this.storeSlowly(source, false, false);
  }

  private storeSlowly(source: Num | Real, isRounded: boolean, isChecked: boolean): boolean {
    if (!storeExactly(this, source, isRounded, isChecked)) return false;
    if (this.isNative()) this.held = this.format.read(this.bytes, this.offset);
    return true;
  }
}

/** A class, and no flag, because V8 knows the class of a field where it is used and drops the other path. */
class NativeNumeric extends Numeric {
  override isNative(): boolean {
    return true;
  }
}
