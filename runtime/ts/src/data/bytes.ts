/** Below these lengths a loop over bytes, or over words, beats a call into native code. */
const SHORT = 48;
const SHORT_IN_WORDS = 256;

/** A symbol, because V8 has no quick way to learn that a typed array lacks a name. */
const WORDS = Symbol('words');

/** Storage that can be read four bytes at a time. The view takes too long to make for a temporary item. */
type Block = Uint8Array & { [WORDS]?: DataView };

export function newBlock(size: number): Uint8Array {
  const block: Block = new Uint8Array(size);
  block[WORDS] = new DataView(block.buffer);
  return block;
}

export function blockOf(bytes: Uint8Array): Uint8Array {
  const block = newBlock(bytes.length);
  block.set(bytes);
  return block;
}

export const wordsOf = (bytes: Block): DataView | undefined => bytes[WORDS];

/** Copies from the left, as MVC does: a receiver that overlaps further on repeats the first bytes. */
export function moveBytes(from: Block, source: number, to: Block, target: number, length: number): void {
  if (length === 1) {
    to[target] = from[source];
    return;
  }
  const input = from[WORDS];
  const output = to[WORDS];
  const overlaps = from === to && source < target + length && target < source + length;
  if (length < 4 || length > SHORT_IN_WORDS || !input || !output || overlaps)
    return moveEachByte(from, source, to, target, length);
  const last = length - 4;
  for (let i = 0; i < last; i += 4) output.setInt32(target + i, input.getInt32(source + i, true), true);
  output.setInt32(target + last, input.getInt32(source + last, true), true);
}

function moveEachByte(from: Uint8Array, source: number, to: Uint8Array, target: number, length: number): void {
  if (length < SHORT || (from === to && source < target && target < source + length)) {
    for (let i = 0; i < length; i++) to[target + i] = from[source + i];
  } else if (from === to) to.copyWithin(target, source, source + length);
  else to.set(new Uint8Array(from.buffer, from.byteOffset + source, length), target);
}

export function fillBytes(bytes: Block, start: number, end: number, byte: number): void {
  const words = bytes[WORDS];
  if (words && end - start >= 4 && end - start <= SHORT_IN_WORDS) {
    const word = Math.imul(byte, 0x01010101);
    for (let i = start; i < end - 4; i += 4) words.setInt32(i, word, true);
    words.setInt32(end - 4, word, true);
  } else if (end - start < SHORT) for (let i = start; i < end; i++) bytes[i] = byte;
  else bytes.fill(byte, start, end);
}

/** The index of the first such byte from `start` up to `end`, or else `end`. */
export function indexOfByte(bytes: Block, start: number, end: number, byte: number): number {
  const words = bytes[WORDS];
  let at = start;
  if (words) {
    const pattern = Math.imul(byte, 0x01010101);
    for (; at + 4 <= end; at += 4) {
      const difference = words.getInt32(at, true) ^ pattern;
      if (((difference - 0x01010101) & ~difference & 0x80808080) !== 0) break;
    }
  }
  while (at < end && bytes[at] !== byte) at++;
  return at < end ? at : end;
}

/** How many bytes two runs have in common at their start. */
export function commonLength(a: Block, aStart: number, b: Block, bStart: number, length: number): number {
  const left = a[WORDS];
  const right = b[WORDS];
  let i = 0;
  if (left && right)
    while (i + 4 <= length && left.getInt32(aStart + i, true) === right.getInt32(bStart + i, true)) i += 4;
  while (i < length && a[aStart + i] === b[bStart + i]) i++;
  return i;
}

/** Unlike `slice`, copies from a Buffer too. */
export function copyOfBytes(bytes: Uint8Array, offset: number, length: number): Uint8Array {
  const copy = new Uint8Array(length);
  moveBytes(bytes, offset, copy, 0, length);
  return copy;
}

export function sameBytes(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, length: number): boolean {
  return commonLength(a, aStart, b, bStart, length) === length;
}

export function hexOf(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex').toUpperCase();
}

export function bytesOfHex(digits: string): Uint8Array {
  return Uint8Array.from(Buffer.from(digits, 'hex'));
}
