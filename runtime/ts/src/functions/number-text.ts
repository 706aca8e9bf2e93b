import type { Chars } from '../data/text.js';
import { Real } from '../math/real.js';
import { shifted } from '../math/scaled.js';
import { Decimal } from '../math/value.js';
import { badArgument } from './bad-argument.js';

const EXPONENT_DIGITS = 4;
const EXACT_DIGITS = 15;
const ZERO = 0x30;

/** The argument of NUMVAL, NUMVAL-C or NUMVAL-F, or of their TEST forms. */
export class NumberText {
  private currency?: string;
  private allowsExponent = false;
  private point = '.';
  private isExtended = false;
  private at = 0;
  /** Where the digits start and end, how many there are, and their value while that is exact. */
  private first = 0;
  private last = 0;
  private count = 0;
  private whole = 0;
  private scale = 0;
  private isNegative = false;

  private constructor(private readonly text: string) {}

  static of(text: Chars): NumberText {
    return new NumberText(text.toString());
  }

  /** NUMVAL-C, which also allows digits in groups. */
  withCurrency(symbol: Chars): this {
    this.currency = String(symbol).trim();
    return this;
  }

  /** NUMVAL-F. */
  withExponent(): this {
    this.allowsExponent = true;
    return this;
  }

  decimalComma(): this {
    this.point = ',';
    return this;
  }

  /** Under ARITH(EXTEND). */
  extended(): this {
    this.isExtended = true;
    return this;
  }

  /** 0 for a valid number. Otherwise the position of the first character in error, or one past the end. */
  firstError(): number {
    return this.read() ? 0 : this.at + 1;
  }

  /** Spaces alone give zero. */
  toReal(): Real {
    this.require();
    return this.real();
  }

  /** The floating-point result, rounded. Up to fifteen digits come back from floating point as they were. */
  toDecimal(places: number): Decimal {
    this.require();
    const added = places - this.scale;
    if (added < 0 || this.count + added > EXACT_DIGITS) return this.real().toDecimal(places);
    const unscaled = shifted(this.whole, added);
    return new Decimal(this.isNegative ? 0 - unscaled : unscaled, places, undefined);
  }

  private require(): void {
    if (!this.read() && !/^ *$/.test(this.text)) {
      throw badArgument('NUMVAL', `is not a number: '${this.text}' is wrong at position ${this.at + 1}`);
    }
  }

  private real(): Real {
    const unscaled = BigInt(this.text.slice(this.first, this.last).replace(/\D/g, ''));
    return Real.from(Decimal.scaled(this.isNegative ? -unscaled : unscaled, this.scale), this.isExtended);
  }

  private read(): boolean {
    this.skipSpaces();
    const hasSign = this.acceptSign();
    if (this.currency) this.accept(this.currency);
    if (!this.readDigits()) return false;
    this.skipSpaces();
    if (this.allowsExponent) {
      if ((this.accept('E') || this.accept('e')) && !this.readExponent()) return false;
    } else if (!hasSign && !this.acceptSign() && !this.readCredit()) return false;
    return this.at === this.text.length;
  }

  private readDigits(): boolean {
    const separator = this.point === '.' ? ',' : '.';
    let isFraction = false;
    for (this.first = this.last = this.at; this.at < this.text.length; this.at++) {
      const character = this.text[this.at];
      if (this.isDigitAt(this.at)) {
        if (this.count === (this.isExtended ? 31 : 18)) return false;
        this.whole = this.whole * 10 + (this.text.charCodeAt(this.at) - ZERO);
        this.count++;
        this.last = this.at + 1;
        if (isFraction) this.scale++;
      } else if (character === this.point && !isFraction) isFraction = true;
      else if (character !== separator || this.currency === undefined || isFraction || this.count === 0) break;
      else if (!this.isDigitAt(this.at + 1)) {
        this.at++;
        return false;
      }
    }
    return this.count > 0;
  }

  private readExponent(): boolean {
    const isSmall = !this.accept('+') && this.accept('-');
    const start = this.at;
    while (this.isDigitAt(this.at) && this.at - start < EXPONENT_DIGITS) this.at++;
    if (this.at === start) return false;
    this.scale += (isSmall ? 1 : -1) * Number(this.text.slice(start, this.at));
    this.skipSpaces();
    return true;
  }

  /** False only if CR or DB is begun and not finished. */
  private readCredit(): boolean {
    if (this.at === this.text.length) return true;
    const word = ['CR', 'DB'].find(([first]) => this.text[this.at]?.toUpperCase() === first);
    if (!word) return true;
    this.isNegative = true;
    if (this.text[++this.at]?.toUpperCase() !== word[1]) return false;
    this.at++;
    this.skipSpaces();
    return true;
  }

  private acceptSign(): boolean {
    this.isNegative = this.accept('-');
    return this.isNegative || this.accept('+');
  }

  /** Moves past a word, if it is next, and past the spaces after it. */
  private accept(word: string): boolean {
    if (this.at === this.text.length || this.text[this.at] !== word[0] || !this.text.startsWith(word, this.at))
      return false;
    this.at += word.length;
    this.skipSpaces();
    return true;
  }

  private skipSpaces(): void {
    while (this.at < this.text.length && this.text[this.at] === ' ') this.at++;
  }

  private isDigitAt(index: number): boolean {
    return index < this.text.length && (this.text.charCodeAt(index) ^ ZERO) <= 9;
  }
}
