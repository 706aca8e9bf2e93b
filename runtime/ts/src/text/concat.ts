import { moveBytes } from '../data/bytes.js';
import type { Fill } from '../data/fill.js';
import type { Numeric } from '../data/numeric.js';
import type { Chars, Text } from '../data/text.js';
import { find } from './search.js';

/** The STRING statement. */
export class Concat {
  declare private readonly target: Text;
  declare private pointer: Numeric | undefined;
  /** The bytes of the target that lie before the pointer. */
  declare private used: number;
  declare private hasOverflowed: boolean;

  private constructor(target: Text) {
    this.target = target;
    this.pointer = undefined;
    this.used = 0;
    this.hasOverflowed = false;
  }

  static into(target: Text): Concat {
    return new Concat(target);
  }

  at(pointer: Numeric): this {
    const position = pointer.toInt();
    this.hasOverflowed = position < 1 || position > this.target.length();
    if (this.hasOverflowed) return this;
    this.pointer = pointer;
    this.used = ((position - 1) * this.target.format.width) | 0;
    return this;
  }

  add(source: Chars | Fill): this {
    const text = this.target.operand(source);
    return this.append(text.bytes, text.offset, text.size());
  }

  addUntil(source: Chars | Fill, delimiter: Chars | Fill): this {
    const text = this.target.operand(source);
    const { bytes, offset } = text;
    const end = find(bytes, offset, offset + text.size(), this.target.operand(delimiter));
    return this.append(bytes, offset, end - offset);
  }

  /** False after an overflow. */
  end(): boolean {
    this.pointer?.set(this.used / this.target.format.width + 1);
    return !this.hasOverflowed;
  }

  private append(bytes: Uint8Array, offset: number, size: number): this {
    if (this.hasOverflowed) return this;
    const { target } = this;
    const length = Math.min(size, target.size() - this.used);
    moveBytes(bytes, offset, target.bytes, target.offset + this.used, length);
    this.used += length;
    this.hasOverflowed = length < size;
    return this;
  }
}
