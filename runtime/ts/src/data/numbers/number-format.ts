import { isSmall, POWERS_OF_TEN } from '../../math/scaled.js';
import type { CodePage } from '../code-page.js';
import type { Declaration } from '../declaration.js';
import { digitsAndScale, numberPicture } from '../picture.js';
import { Encoding, TextFormat } from '../text-format.js';
import { readBinary, writeBinary } from './binary.js';
import { EditMask, type EditOptions } from './edit-mask.js';
import { readPacked, writePacked } from './packed.js';
import { writeDigitString } from './slow-paths.js';
import { LOW_DIGITS } from './wide.js';
import { fitsWords, readNumber, writeNumber } from './words.js';
import { readZoned, writeZoned } from './zoned.js';

export enum NumberKind {
  Zoned,
  Packed,
  Binary,
  FullBinary,
  NationalZoned,
  Edited,
  NationalEdited,
  ShortFloat,
  LongFloat,
  ExternalFloat,
}

export enum SignPlace {
  Trailing,
  Leading,
  LeadingSeparate,
  TrailingSeparate,
}

const PLAIN_EDITING: EditOptions = { currency: '$', hasDecimalComma: false, isBlankWhenZero: false };

/** How a number is held in bytes. */
export class NumberFormat {
  declare readonly kind: NumberKind;
  /** The expanded picture. */
  declare readonly symbols: string;
  declare readonly digits: number;
  declare readonly scale: number;
  declare readonly signed: boolean;
  declare readonly isFloat: boolean;
  declare sign: SignPlace;
  declare size: number;
  /** 0 if the item must be read and written a byte at a time. No flag, since V8 tests a number more quickly. */
  declare wordCount: number;
  declare mask: EditMask | undefined;
  declare options: EditOptions;
  /** The range of unscaled values that `write` takes. Empty for floating point. */
  declare readonly lowest: number;
  declare readonly highest: number;
  /** What the digits above the low fifteen stay below. */
  declare readonly highLimit: number;
  declare private low: NumberFormat | undefined;
  declare readonly declaration: Declaration;
  declare readonly name: string;
  declare readonly codePage: CodePage;
  /** The format of the item when it is read as characters. */
  declare readonly characters: TextFormat;

  constructor(kind: NumberKind, picture: string, declare: (size: number) => Declaration, size?: number) {
    const isNational = kind === NumberKind.NationalZoned || kind === NumberKind.NationalEdited;
    const isEdited = kind === NumberKind.Edited || kind === NumberKind.NationalEdited;
    this.kind = kind;
    const plain = numberPicture(picture);
    this.symbols = plain.symbols;
    this.options = PLAIN_EDITING;
    this.mask = isEdited ? new EditMask(this.symbols, this.options) : undefined;
    const { digits, scale } = this.mask ? digitsAndScale(this.mask.positions) : plain;
    this.digits = digits;
    this.scale = scale;
    this.signed = plain.signed;
    this.isFloat = kind >= NumberKind.ShortFloat;
    this.sign = SignPlace.Trailing;
    this.size = size ?? this.measure();
    this.wordCount = fitsWords(this) ? (this.size + 3) >> 2 : 0;

    const limit = kind === NumberKind.FullBinary ? 2 ** (8 * this.size - +this.signed) : POWERS_OF_TEN[this.digits];
    this.highest = this.isFloat ? -1 : Math.min(limit - 1, Number.MAX_SAFE_INTEGER);
    this.lowest = this.signed ? -this.highest : 0;
    this.highLimit = POWERS_OF_TEN[Math.max(0, digits - LOW_DIGITS)];
    this.low = undefined;
    this.declaration = declare(this.size);
    this.name = this.declaration.name;
    this.codePage = this.declaration.place.area.codePage;
    this.characters = new TextFormat(this.declaration, isNational ? Encoding.National : Encoding.Alphanumeric);
  }

  placeSign(sign: SignPlace): void {
    this.sign = sign;
    this.wordCount = 0;
    this.size = this.measure();
  }

  edit(options: Partial<EditOptions>): void {
    this.options = { ...this.options, ...options };
    if (this.mask) this.mask = new EditMask(this.symbols, this.options);
    this.size = this.measure();
  }

  /** The format of the last fifteen digits and the sign. */
  lowDigits(): NumberFormat {
    return (this.low ??= new NumberFormat(
      this.kind,
      `${this.signed ? 'S' : ''}9(${LOW_DIGITS})`,
      () => this.declaration,
    ));
  }

  hasSeparateSign(): boolean {
    return this.sign >= SignPlace.LeadingSeparate;
  }

  isBinary(): boolean {
    return this.kind === NumberKind.Binary || this.kind === NumberKind.FullBinary;
  }

  read(bytes: Uint8Array, at: number): number {
    return readNumber(this, bytes, at);
  }

  write(bytes: Uint8Array, at: number, unscaled: number): void {
    writeNumber(this, bytes, at, unscaled);
  }

  /** As `read`, a byte at a time. */
  readBytes(bytes: Uint8Array, at: number): number {
    const { kind } = this;
    if (kind === NumberKind.Zoned) return readZoned(this, bytes, at);
    if (kind === NumberKind.Packed) return readPacked(this, bytes, at);
    return kind <= NumberKind.FullBinary ? readBinary(this, bytes, at) : NaN;
  }

  writeBytes(bytes: Uint8Array, at: number, unscaled: number): void {
    const { kind } = this;
    if (kind === NumberKind.Zoned) writeZoned(this, bytes, at, unscaled);
    else if (kind === NumberKind.Packed) writePacked(this, bytes, at, unscaled);
    else if (kind <= NumberKind.FullBinary) writeBinary(this, bytes, at, unscaled);
    else if (this.mask) this.mask.writeSmall(this, bytes, at, unscaled);
    else writeDigitString(this, bytes, at, BigInt(unscaled));
  }

  /** Drops the sign and the high digits that the item has no room for. NaN if that takes exact arithmetic. */
  cut(unscaled: number): number {
    if (!isSmall(unscaled) || this.kind === NumberKind.FullBinary) return NaN;
    const value = this.signed ? unscaled : Math.abs(unscaled);
    const limit = POWERS_OF_TEN[this.digits];
    // V8 leaves `%` on large numbers to the C library.
    return value - Math.trunc(value / limit) * limit;
  }

  private measure(): number {
    switch (this.kind) {
      case NumberKind.Zoned:
        return this.digits + +this.hasSeparateSign();
      case NumberKind.NationalZoned:
        return 2 * (this.digits + +this.hasSeparateSign());
      case NumberKind.Packed:
        return (this.digits >> 1) + 1;
      case NumberKind.Edited:
        return this.mask!.length;
      case NumberKind.NationalEdited:
        return 2 * this.mask!.length;
      case NumberKind.ExternalFloat:
        return this.symbols.replace('V', '').length;
      default:
        if (this.digits <= 4) return 2;
        return this.digits <= 9 ? 4 : 8;
    }
  }
}
