// The common numbers, four bytes at a time. Each direction is one function, too long for V8 to inline. It is then
// compiled once, and a paragraph's room for inlining goes to the arithmetic, whose temporaries vanish.
import { isSmall } from '../../math/scaled.js';
import { wordsOf } from '../bytes.js';
import { WORD } from './binary.js';
import { NumberKind, type NumberFormat } from './number-format.js';
import { PAIR_BYTES } from './packed.js';
import { isMinus, isSign, preferredSign, signOfZone, UNSIGNED, zoneOfSign } from './signs.js';
import { flawsOf, QUAD_DIGITS } from './zoned.js';

const LONGEST_PACKED = 12;
/** A word that ends in an item may start this far before it. */
const REACH = 3;

const QUAD_BYTES = new Uint16Array(10_000).map((_, n) => (PAIR_BYTES[(n / 100) | 0] << 8) | PAIR_BYTES[n % 100]);

/** Selects the last `count` bytes of a word, or all four. */
export const maskOf = (count: number): number => (count >= 4 ? -1 : ~(-1 << (count << 3)));

/** Zero if each of eight half-bytes is 0 to 9. */
const packedFlawsOf = (word: number): number => ((word >>> 1) | (word >>> 2)) & (word >>> 3) & 0x11111111;

function zonedValue(word: number): number {
  const pairs = (word - Math.imul(256 - 10, (word >>> 8) & 0x00ff00ff)) | 0;
  return (Math.imul(pairs >>> 16, 100) + (pairs & 0xffff)) | 0;
}

function packedValue(word: number): number {
  const pairs = (word - Math.imul(6, (word >>> 4) & 0x0f0f0f0f)) | 0;
  const quads = (pairs - Math.imul(256 - 100, (pairs >>> 8) & 0x00ff00ff)) | 0;
  return (Math.imul(quads >>> 16, 10_000) + (quads & 0xffff)) | 0;
}

/** Eight half-bytes, for a number below 10^8. */
function packedDigits(value: number): number {
  const high = (value / 10_000) | 0;
  return (QUAD_BYTES[high] << 16) | QUAD_BYTES[value - Math.imul(high, 10_000)];
}

/** Stores the last `count` bytes of a word, or all four, before `end`. */
function putBefore(words: DataView, end: number, count: number, word: number): void {
  const mask = maskOf(count);
  // A branch among the arguments would keep V8 from inlining the store.
  const merged = count >= 4 ? word : (words.getInt32(end - 4) & ~mask) | (word & mask);
  words.setInt32(end - 4, merged);
}

export function fitsWords(format: NumberFormat): boolean {
  if (format.isBinary()) return [2, 4, 8].includes(format.size);
  return format.kind === NumberKind.Packed ? format.size <= LONGEST_PACKED : format.kind === NumberKind.Zoned;
}

/** The unscaled value, or NaN if it is large, irregular, outside `bytes` or of a kind that has no fast path. */
export function readNumber(format: NumberFormat, bytes: Uint8Array, at: number): number {
  const { kind, size, signed } = format;
  const words = wordsOf(bytes);
  const end = at + size;
  if (words === undefined || format.wordCount === 0 || at < REACH || end > bytes.length)
    return at >= 0 && end <= bytes.length ? format.readBytes(bytes, at) : NaN;
  let value: number;
  let flaws: number;
  let sign: number;
  if (kind === NumberKind.Packed) {
    const low = words.getInt32(end - 4) & maskOf(size);
    sign = low & 0xf;
    flaws = packedFlawsOf(low >>> 4);
    value = packedValue(low >>> 4);
    for (let count = size - 4, weight = 1e7; count > 0; count -= 4, weight *= 1e8) {
      const word = words.getInt32(at + count - 4) & maskOf(count);
      flaws |= packedFlawsOf(word);
      value += packedValue(word) * weight;
    }
  } else if (kind === NumberKind.Zoned) {
    const zeros = Math.imul(format.codePage.zero, 0x01010101);
    const last = words.getInt32(end - 4);
    const low = (last ^ zeros) & maskOf(size) & (signed ? ~0xf0 : -1);
    sign = signed ? signOfZone(format.codePage, (last >> 4) & 0xf) : UNSIGNED;
    flaws = flawsOf(low);
    value = zonedValue(low);
    for (let count = size - 4, weight = 1e4; count > 0; count -= 4, weight *= 1e4) {
      const word = (words.getInt32(at + count - 4) ^ zeros) & maskOf(count);
      flaws |= flawsOf(word);
      value += zonedValue(word) * weight;
    }
  } else {
    if (size === 2) return signed ? words.getInt16(at) : words.getUint16(at);
    const first = signed ? words.getInt32(at) : words.getUint32(at);
    value = size === 4 ? first : first * WORD + words.getUint32(at + 4);
    return isSmall(value) ? value : NaN;
  }
  if (flaws !== 0 || !isSign(sign) || !isSmall(value)) return NaN;
  return signed && isMinus(sign) ? 0 - value : value;
}

/** Takes a value in the item's range. False if the item lies outside `bytes`. */
export function writeNumber(format: NumberFormat, bytes: Uint8Array, at: number, unscaled: number): boolean {
  const { kind, size } = format;
  const words = wordsOf(bytes);
  const end = at + size;
  if (words === undefined || format.wordCount === 0 || at < REACH || end > bytes.length) {
    if (at < 0 || end > bytes.length) return false;
    format.writeBytes(bytes, at, unscaled);
    return true;
  }
  const value = Math.abs(unscaled);
  const sign = preferredSign(format.signed, unscaled < 0);
  if (kind === NumberKind.Packed) {
    const high = size > 4 ? Math.floor(value / 1e7) | 0 : 0;
    const top = (high / 100_000_000) | 0;
    putBefore(words, end, size, (packedDigits((value - high * 1e7) | 0) << 4) | sign);
    if (size > 4) putBefore(words, end - 4, size - 4, packedDigits(high - top * 100_000_000));
    if (size > 8) putBefore(words, end - 8, size - 8, top);
  } else if (kind === NumberKind.Zoned) {
    const zeros = Math.imul(format.codePage.zero, 0x01010101);
    const high = size > 8 ? Math.floor(value / 1e8) | 0 : 0;
    let zones = (zeros & ~0xff) | (zoneOfSign(format.codePage, sign) << 4);
    for (let count = size, rest = (value - high * 1e8) | 0; count > 0; count -= 4, zones = zeros) {
      const higher = (rest / 10_000) | 0;
      putBefore(words, at + count, count, QUAD_DIGITS[rest - Math.imul(higher, 10_000)] | zones);
      rest = count === size - 4 ? high : higher;
    }
  } else if (size === 2) words.setInt16(at, unscaled);
  else {
    if (size === 8) words.setInt32(at, Math.floor(unscaled / WORD));
    words.setInt32(end - 4, unscaled);
  }
  return true;
}
