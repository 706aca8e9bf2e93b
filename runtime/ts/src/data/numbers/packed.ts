import { isSmall } from '../../math/scaled.js';
import type { NumberFormat } from './number-format.js';
import { isMinus, isSign, preferredSign } from './signs.js';

/** The value of each byte as two digits, or NaN. */
export const PAIR_VALUES = Float64Array.from({ length: 256 }, (_, byte) =>
  byte >> 4 > 9 || (byte & 0xf) > 9 ? NaN : (byte >> 4) * 10 + (byte & 0xf),
);
export const PAIR_BYTES = Uint8Array.from({ length: 100 }, (_, pair) => (Math.floor(pair / 10) << 4) | (pair % 10));

export function readPacked(format: NumberFormat, bytes: Uint8Array, at: number): number {
  const last = at + format.size - 1;
  let value = 0;
  for (let i = at; i < last; i++) value = value * 100 + PAIR_VALUES[bytes[i]];
  const sign = bytes[last] & 0xf;
  value = value * 10 + PAIR_VALUES[bytes[last] >> 4];
  if (!isSign(sign) || !isSmall(value)) return NaN;
  return format.signed && isMinus(sign) ? 0 - value : value;
}

/** The value has no more digits than the item. */
export function writePacked(format: NumberFormat, bytes: Uint8Array, at: number, unscaled: number): void {
  let i = at + format.size - 1;
  const value = Math.abs(unscaled);
  let large = Math.floor(value / 10);
  bytes[i--] = ((value - large * 10) << 4) | preferredSign(format.signed, unscaled < 0);
  for (; large > 0x7fffffff; i--) {
    const higher = Math.floor(large / 100);
    bytes[i] = PAIR_BYTES[(large - higher * 100) | 0];
    large = higher;
  }
  for (let rest = large | 0; i >= at; i--) {
    const higher = (rest / 100) | 0;
    bytes[i] = PAIR_BYTES[rest - higher * 100];
    rest = higher;
  }
}
