// `Value` makes `Decimal`s and `Decimal` extends it, so the two cannot load from separate modules.
import { compareExactly, exactProduct, exactQuotient, exactSum, limitExactly, raise } from './exact.js';
import { Fault } from './fault.js';
import { Real } from './real.js';
import { bigShifted, isSmall, magnitude, POWERS_OF_TEN, shifted } from './scaled.js';

/** A safe integer or a `Value`. */
export type Num = number | Value;

/** Generated code spells its constants where it uses them, so each is parsed only once. */
const LITERALS = new Map<string, Decimal>();
const MOST_LITERALS = 4096;

export function smallOf(number: Num): number {
  return typeof number === 'number' ? number : number.small();
}

export function scaleOf(number: Num): number {
  return typeof number === 'number' ? 0 : number.scale;
}

export function decimalOf(number: Num): Decimal {
  return typeof number === 'number' ? Decimal.of(number) : number.value();
}

/** A fixed-point number. Each operation tries safe integers first, and falls back on exact `bigint` arithmetic. */
export abstract class Value {
  /** The decimal places of `small()`. Negative for a picture that ends in P. */
  abstract readonly scale: number;

  /** The unscaled value, or NaN if only `value()` can tell it. */
  abstract small(): number;

  abstract value(): Decimal;

  plus(other: Num): Decimal {
    return this.sum(other, 1);
  }

  minus(other: Num): Decimal {
    return this.sum(other, -1);
  }

  private sum(other: Num, sign: number): Decimal {
    const otherScale = scaleOf(other);
    const scale = Math.max(this.scale, otherScale);
    const left = this.small() * POWERS_OF_TEN[scale - this.scale];
    const right = smallOf(other) * POWERS_OF_TEN[scale - otherScale];
    if (isSmall(Math.abs(left) + Math.abs(right))) return new Decimal(left + sign * right, scale, undefined);
    return exactSum(this.value(), decimalOf(other), sign);
  }

  times(other: Num): Decimal {
    const product = this.small() * smallOf(other);
    if (isSmall(product)) return new Decimal(product, this.scale + scaleOf(other), undefined);
    return exactProduct(this.value(), decimalOf(other));
  }

  negated(): Decimal {
    return this.times(-1);
  }

  dividedBy(divisor: Num, places: number): Decimal {
    const dividend = shifted(this.small(), places + scaleOf(divisor) - this.scale);
    const quotient = Math.trunc(dividend / smallOf(divisor));
    if (isSmall(dividend) && isSmall(quotient)) return new Decimal(quotient, places, undefined);
    return exactQuotient(this.value(), decimalOf(divisor), places, Fault.DECIMAL_DIVIDE);
  }

  /** The whole quotient of a division that z/OS does in binary. */
  binaryQuotient(divisor: Num): Decimal {
    if (smallOf(divisor) !== 0) return this.dividedBy(divisor, 0);
    return exactQuotient(this.value(), decimalOf(divisor), 0, Fault.FIXED_DIVIDE);
  }

  power(exponent: Num, places: number): Decimal {
    return raise(this.value(), decimalOf(exponent), places);
  }

  truncated(places: number): Decimal {
    return places >= this.scale && isSmall(this.small()) ? this.value() : this.dividedBy(1, places);
  }

  /** Drops the digits beyond `integers` before the point and `places` after it. */
  limited(integers: number, places: number): Decimal {
    const scale = Math.min(places, this.scale);
    const kept = shifted(this.small(), scale - this.scale);
    if (Math.abs(kept) < POWERS_OF_TEN[integers + scale]) return new Decimal(kept, scale, undefined);
    return limitExactly(this.value(), integers, places);
  }

  compareTo(other: Num): number {
    const places = scaleOf(other) - this.scale;
    let left = this.small();
    let right = smallOf(other);
    // Only one side can lose precision here, and then it is by far the larger.
    if (places > 0) left *= POWERS_OF_TEN[places];
    else if (places < 0) right *= POWERS_OF_TEN[-places];
    if (left < right) return -1;
    if (left > right) return 1;
    return left === right ? 0 : this.compareSlowly(other);
  }

  protected compareSlowly(other: Num): number {
    return compareExactly(this.value(), decimalOf(other));
  }

  is(other: Num): boolean {
    return this.compareTo(other) === 0;
  }

  isLessThan(other: Num): boolean {
    return this.compareTo(other) < 0;
  }

  isGreaterThan(other: Num): boolean {
    return this.compareTo(other) > 0;
  }

  isAtLeast(other: Num): boolean {
    return this.compareTo(other) >= 0;
  }

  isAtMost(other: Num): boolean {
    return this.compareTo(other) <= 0;
  }

  isZero(): boolean {
    return this.compareTo(0) === 0;
  }

  isPositive(): boolean {
    return this.compareTo(0) > 0;
  }

  isNegative(): boolean {
    return this.compareTo(0) < 0;
  }

  /** The low 32 bits of the whole part. */
  toInt(): number {
    const whole = shifted(this.small(), -this.scale);
    return isSmall(whole) ? whole | 0 : Number(BigInt.asIntN(32, this.toBigInt()));
  }

  /** The whole part. Beyond the safe integers it is only the nearest number: use `toBigInt` there. */
  toLong(): number {
    const whole = shifted(this.small(), -this.scale);
    return isSmall(whole) ? whole + 0 : Number(this.toBigInt());
  }

  /** The whole part. */
  toBigInt(): bigint {
    const exact = this.value();
    return bigShifted(exact.unscaled(), -exact.scale);
  }

  /** The last digits of the whole part, with no sign. */
  toDigits(count: number): string {
    return String(magnitude(this.toBigInt())).padStart(count, '0').slice(-count);
  }

  toReal(): Real {
    return Real.from(this.value(), false);
  }

  toExtendedReal(): Real {
    return Real.from(this.value(), true);
  }

  /** Plain notation, with every decimal place: `-12.50`. */
  toString(): string {
    const exact = this.value();
    const places = Math.max(exact.scale, 0);
    const unscaled = bigShifted(exact.unscaled(), places - exact.scale);
    const digits = String(magnitude(unscaled)).padStart(places + 1, '0');
    const point = digits.length - places;
    return (unscaled < 0n ? '-' : '') + digits.slice(0, point) + (places > 0 ? `.${digits.slice(point)}` : '');
  }
}

/** An immutable fixed-point number, or the undefined result of a division by zero. */
export class Decimal extends Value {
  declare readonly scale: number;
  declare private readonly compact: number;
  declare private readonly large: bigint | Fault | undefined;

  constructor(compact: number, scale: number, large: bigint | Fault | undefined) {
    super();
    this.scale = scale;
    this.compact = compact;
    this.large = large;
  }

  /** Takes a whole number, or plain notation such as `"-17.31"`. */
  static of(value: number | bigint | string): Decimal {
    if (typeof value === 'bigint') return Decimal.scaled(value, 0);
    if (typeof value === 'string') return LITERALS.get(value) ?? Decimal.parse(value);
    if (!Number.isSafeInteger(value)) throw new RangeError(`${value} is not a safe integer; pass it as a string`);
    return new Decimal(value, 0, undefined);
  }

  static scaled(unscaled: bigint, scale: number): Decimal {
    const compact = Number(unscaled);
    return isSmall(compact) ? new Decimal(compact, scale, undefined) : new Decimal(NaN, scale, unscaled);
  }

  static undefinedBy(fault: Fault): Decimal {
    return new Decimal(NaN, 0, fault);
  }

  private static parse(text: string): Decimal {
    const parts = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?$/.exec(text);
    if (!parts) throw new RangeError(`'${text}' is not a decimal number`);
    const [, sign, whole, fraction = ''] = parts;
    const value = Decimal.scaled(BigInt(sign + whole + fraction), fraction.length);
    if (LITERALS.size >= MOST_LITERALS) LITERALS.clear();
    LITERALS.set(text, value);
    return value;
  }

  small(): number {
    return this.compact;
  }

  value(): Decimal {
    return this;
  }

  fault(): Fault | undefined {
    return this.large instanceof Fault ? this.large : undefined;
  }

  /** Abends if the value is undefined. */
  unscaled(): bigint {
    if (this.large instanceof Fault) throw this.large.abend();
    return this.large ?? BigInt(this.compact);
  }
}
