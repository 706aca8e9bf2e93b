import { isSmall } from '../../math/scaled.js';
import type { NumberFormat } from './number-format.js';

export const WORD = 2 ** 32;

export function readBinary({ size, signed }: NumberFormat, bytes: Uint8Array, at: number): number {
  if (size === 2) {
    const half = (bytes[at] << 8) | bytes[at + 1];
    return signed ? (half << 16) >> 16 : half;
  }
  if (size % 4 !== 0) return readOddSize(bytes, at, size, signed);
  const first = signed ? readWord(bytes, at) : readWord(bytes, at) >>> 0;
  if (size === 4) return first;
  const value = first * WORD + (readWord(bytes, at + 4) >>> 0);
  return isSmall(value) ? value : NaN;
}

export function writeBinary({ size }: NumberFormat, bytes: Uint8Array, at: number, unscaled: number): void {
  if (size === 2) {
    bytes[at] = unscaled >> 8;
    bytes[at + 1] = unscaled;
    return;
  }
  if (size % 4 !== 0) return writeBits(bytes, at, size, BigInt(unscaled));
  if (size === 8) writeWord(bytes, at, Math.floor(unscaled / WORD) | 0);
  writeWord(bytes, at + size - 4, unscaled | 0);
}

/** Other compilers have numbers of 1, 3, 5, 6 and 7 bytes. */
function readOddSize(bytes: Uint8Array, at: number, size: number, signed: boolean): number {
  let value = signed ? (bytes[at] << 24) >> 24 : bytes[at];
  for (let i = 1; i < size; i++) value = value * 256 + bytes[at + i];
  return isSmall(value) ? value : NaN;
}

function readWord(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
}

function writeWord(bytes: Uint8Array, at: number, word: number): void {
  bytes[at] = word >> 24;
  bytes[at + 1] = word >> 16;
  bytes[at + 2] = word >> 8;
  bytes[at + 3] = word;
}

/** Big-endian bytes as an unsigned number. */
export function readBits(bytes: Uint8Array, at: number, size: number): bigint {
  let bits = 0n;
  for (let i = at; i < at + size; i++) bits = (bits << 8n) | BigInt(bytes[i]);
  return bits;
}

/** Writes the low bytes of a number's two's complement. */
export function writeBits(bytes: Uint8Array, at: number, size: number, bits: bigint): void {
  for (let i = at + size - 1, rest = bits; i >= at; i--, rest >>= 8n) bytes[i] = Number(rest & 0xffn);
}
