import { isSmall } from '../../math/scaled.js';
import { wordsOf } from '../bytes.js';
import { SignPlace, type NumberFormat } from './number-format.js';
import { isMinus, isSign, MINUS, MINUS_CHARACTER, PLUS, PLUS_CHARACTER, signOfZone, zoneOfSign } from './signs.js';

export function readZoned(format: NumberFormat, bytes: Uint8Array, at: number): number {
  return format.signed
    ? readSigned(format, bytes, at)
    : readDigits(bytes, at, at + format.digits, format.codePage.zero);
}

/** Zero if each of four bytes is 0 to 9. */
export const flawsOf = (word: number): number => ((word + 0x76767676) | word) & 0x80808080;

/** A digit in each of four bytes, for every number that has four. */
export const QUAD_DIGITS = new Int32Array(10_000).map(
  (_, n) => ((n / 1000) << 24) | (((n / 100) % 10) << 16) | (((n / 10) % 10) << 8) | (n % 10),
);

/** NaN unless every byte is a plain digit. */
export function readDigits(bytes: Uint8Array, start: number, end: number, zero: number): number {
  let value = 0;
  for (let i = start; i < end; i++) {
    const digit = bytes[i] ^ zero;
    if (digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return isSmall(value) ? value : NaN;
}

function readSigned({ sign, digits, codePage }: NumberFormat, bytes: Uint8Array, at: number): number {
  if (sign >= SignPlace.LeadingSeparate) {
    const first = sign === SignPlace.LeadingSeparate ? at + 1 : at;
    const value = readDigits(bytes, first, first + digits, codePage.zero);
    const character = codePage.charOf(bytes[first === at ? at + digits : at]);
    if (character === MINUS_CHARACTER) return 0 - value;
    return character === PLUS_CHARACTER ? value : NaN;
  }
  const isLeading = sign === SignPlace.Leading;
  const punched = bytes[isLeading ? at : at + digits - 1];
  const others = readDigits(bytes, isLeading ? at + 1 : at, isLeading ? at + digits : at + digits - 1, codePage.zero);
  const digit = punched & 0xf;
  const code = signOfZone(codePage, punched >> 4);
  const value = isLeading ? digit * 10 ** (digits - 1) + others : others * 10 + digit;
  if (digit > 9 || !isSign(code) || !isSmall(value)) return NaN;
  return isMinus(code) ? 0 - value : value;
}

export function writeZoned(format: NumberFormat, bytes: Uint8Array, at: number, unscaled: number): void {
  const first = format.sign === SignPlace.LeadingSeparate ? at + 1 : at;
  writeDigits(bytes, first, first + format.digits, Math.abs(unscaled), format.codePage.zero);
  if (format.signed) writeZonedSign(format, bytes, at, unscaled < 0 ? MINUS : PLUS);
}

/** Writes the low digits of a safe integer, each added to `zero`. */
export function writeDigits(bytes: Uint8Array, start: number, end: number, value: number, zero: number): void {
  const words = wordsOf(bytes);
  let last = end;
  let large = value;
  if (words) {
    const zeros = Math.imul(zero, 0x01010101);
    for (; last - start >= 4; last -= 4) {
      const higher = large > 0x7fffffff ? Math.floor(large / 10_000) : ((large | 0) / 10_000) | 0;
      words.setInt32(last - 4, QUAD_DIGITS[(large - higher * 10_000) | 0] | zeros);
      large = higher;
    }
  }
  for (; large > 0x7fffffff && last > start; large = Math.floor(large / 10)) bytes[--last] = zero + (large % 10);
  for (let rest = large | 0; last > start;) {
    const higher = (rest / 10) | 0;
    bytes[--last] = zero + rest - higher * 10;
    rest = higher;
  }
}

export function writeZonedSign(format: NumberFormat, bytes: Uint8Array, at: number, code: number): void {
  const { sign, codePage } = format;
  const position = sign === SignPlace.Leading || sign === SignPlace.LeadingSeparate ? at : at + format.size - 1;
  if (format.hasSeparateSign()) bytes[position] = codePage.byteOf(isMinus(code) ? MINUS_CHARACTER : PLUS_CHARACTER);
  else bytes[position] = (zoneOfSign(codePage, code) << 4) | (bytes[position] & 0xf);
}
