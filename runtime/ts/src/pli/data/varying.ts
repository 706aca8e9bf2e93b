import { moveBytes } from '../../data/bytes.js';
import type { Chars, Text } from '../../data/index.js';
import { View, zeroed } from './view.js';

const PREFIX = 2;

/** CHARACTER VARYING: a halfword length and then the characters. VARYINGZ has a zero byte after them instead. */
export class Varying extends View {
  private constructor(
    storage: Text,
    private readonly isTerminated: boolean,
  ) {
    super(storage);
  }

  static of(storage: Text): Varying {
    return new Varying(storage, false);
  }

  /** Just long enough for the value. */
  static holding(value: Text): Varying {
    const varying = Varying.of(zeroed(value.codePage, PREFIX + value.size()));
    varying.set(value);
    return varying;
  }

  static terminated(storage: Text): Varying {
    return new Varying(storage, true);
  }

  override over(storage: Text): Varying {
    return new Varying(storage, this.isTerminated);
  }

  maxLength(): number {
    return this.size() - (this.isTerminated ? 1 : PREFIX);
  }

  length(): number {
    const { bytes, offset } = this.storage;
    if (!this.isTerminated) return (bytes[offset] << 8) | bytes[offset + 1];
    const end = bytes.indexOf(0, offset);
    return end < 0 ? this.maxLength() : Math.min(end - offset, this.maxLength());
  }

  /** The characters that it holds now, where they lie. */
  text(): Text {
    return this.storage.part(this.isTerminated ? 0 : PREFIX, this.length());
  }

  set(value: Chars): void {
    this.replaceFrom(0, value);
  }

  append(value: Chars): void {
    this.replaceFrom(this.length(), value);
  }

  private replaceFrom(kept: number, value: Chars): void {
    const source = this.storage.operand(value);
    const added = Math.max(0, Math.min(source.size(), this.maxLength() - kept));
    const { bytes, offset } = this.storage;
    const from = source.offset;
    const to = offset + kept + (this.isTerminated ? 0 : PREFIX);
    // The value may be a part of this same string.
    if (source.bytes === bytes) bytes.copyWithin(to, from, from + added);
    else moveBytes(source.bytes, from, bytes, to, added);
    if (this.isTerminated) bytes[offset + kept + added] = 0;
    else [bytes[offset], bytes[offset + 1]] = [(kept + added) >> 8, kept + added];
  }
}
