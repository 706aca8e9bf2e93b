import type { Numeric } from '../data/numeric.js';
import { repeat } from '../data/text-move.js';
import type { Text } from '../data/text.js';
import { find, occursAt } from './search.js';

export enum Match {
  All,
  Leading,
  First,
}

/** One operand of an INSPECT statement, with the part of the subject in which it may match. */
export class Phrase {
  before?: Text;
  after?: Text;
  start = 0;
  end = 0;
  matches = 0;
  /** The byte that a match starts with, or -1 for any. */
  firstByte = -1;

  constructor(
    private readonly match: Match,
    /** Absent for CHARACTERS. */
    readonly sought: Text | undefined,
    readonly replacement: Text | undefined,
    readonly counter: Numeric | undefined,
  ) {}

  /** Applies BEFORE and AFTER, each to the first occurrence of its delimiter in the subject. */
  delimit(subject: Text): void {
    const { bytes, offset } = subject;
    const end = offset + subject.size();
    this.start = this.after ? Math.min(end, find(bytes, offset, end, this.after) + this.after.size()) : offset;
    this.end = this.before ? find(bytes, offset, end, this.before) : end;
    if (this.sought) this.firstByte = this.sought.bytes[this.sought.offset];
  }

  /** The number of bytes that the phrase takes at a position: 0 if it does not match there. */
  apply(bytes: Uint8Array, at: number, width: number): number {
    const { sought, match } = this;
    if (at < this.start || at >= this.end || (match === Match.Leading && at !== this.start)) return 0;
    if (sought && !occursAt(bytes, at, this.end, sought)) return 0;
    const size = sought ? sought.size() : width;
    if (this.replacement) repeat(this.replacement, bytes, at, size);
    this.matches++;
    this.start = match === Match.First ? this.end : at + size;
    return size;
  }
}
