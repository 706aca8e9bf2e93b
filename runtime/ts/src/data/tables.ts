import { scaleOf, smallOf, type Num, type Value } from '../math/value.js';
import { Abend } from './abend.js';
import { wordsOf } from './bytes.js';
import type { Declaration } from './declaration.js';
import type { Field } from './field.js';
import type { Fill } from './fill.js';
import { NumberKind } from './numbers/number-format.js';
import { maskOf } from './numbers/words.js';
import { flawsOf, QUAD_DIGITS } from './numbers/zoned.js';
import type { Numeric } from './numeric.js';
import type { Chars, Text } from './text.js';

export type Subscript = number | Value;

export function indexOf(subscript: Subscript): number {
  return (typeof subscript === 'number' ? subscript : subscript.toInt()) | 0;
}

const signOf = (value: number): number => (value >> 31) | ((0 - value) >>> 31);

/** The occurrences of an item. Subscripts count from 1 and are not checked, as under NOSSRANGE. */
abstract class Table<F extends Field> {
  protected stride = 0;

  constructor(
    protected readonly first: F,
    private readonly declaration: Declaration,
  ) {}

  /** Adds a dimension inside the others. */
  occurs(count: number, stride: number): this {
    if (this.declaration.dimensions.length === 0) this.stride = stride;
    this.declaration.addDimension(this.first, count, stride);
    return this;
  }

  /** The bytes that the innermost dimension leaves over when only `used` occurrences exist. */
  unusedBytes(used: number): number {
    const { count, stride } = this.declaration.dimensions.at(-1)!;
    return (count - used) * stride;
  }

  protected innerDistance(subscripts: readonly Subscript[]): number {
    const { dimensions } = this.declaration;
    let distance = 0;
    for (let i = 0; i < subscripts.length; i++) distance += (indexOf(subscripts[i]) - 1) * dimensions[i + 1].stride;
    return distance;
  }
}

// Each kind of table has its own `at`, so that V8 sees one class at each call and removes the element's allocation.

export class TextTable extends Table<Text> {
  /** SEARCH ALL among the first `count` keys, which ascend. It leaves `index` at the last that it tried. */
  search(index: Numeric, count: Subscript, wanted: Chars | Fill): boolean {
    let [low, high, middle, order] = [1, indexOf(count), 0, 1];
    while (low <= high && order !== 0) {
      middle = (low + high) >> 1;
      order = this.at(middle).compareTo(wanted);
      if (order < 0) low = middle + 1;
      else high = middle - 1;
    }
    if (middle > 0) index.set(middle);
    return order === 0;
  }

  at(outer: Subscript, ...inner: Subscript[]): Text {
    return this.first.movedBy((indexOf(outer) - 1) * this.stride + (inner.length > 0 ? this.innerDistance(inner) : 0));
  }
}

export class NumericTable extends Table<Numeric> {
  /** As for text. Keys are read in place, and only an irregular one takes the way of any other comparison. */
  search(index: Numeric, count: Subscript, wanted: Num): boolean {
    const { stride } = this;
    const { area, start, format, scale } = this.first;
    let low = 1;
    let high = indexOf(count);
    let middle = 0;
    const origin = area.base + start - stride;
    const isPlain =
      scaleOf(wanted) === scale && origin + stride >= 0 && origin + high * stride + format.size <= area.bytes.length;
    const target = isPlain ? smallOf(wanted) : NaN;
    // Plain digits have the order of their bytes, so a short unsigned key needs no decoding.
    const isShort = format.kind === NumberKind.Zoned && !format.signed && format.size <= 8 && origin + stride >= 8;
    const words = isShort && target >= 0 && target < 1e8 ? wordsOf(area.bytes) : undefined;
    const upper = words ? ((target | 0) / 10_000) | 0 : 0;
    const highDigits = QUAD_DIGITS[upper];
    const lowDigits = words ? QUAD_DIGITS[(target | 0) - upper * 10_000] : 0;
    const zeros = Math.imul(format.codePage.zero, 0x01010101);
    const highMask = format.size > 4 ? maskOf(format.size - 4) : 0;
    const lowMask = maskOf(format.size);
    let isFound = false;
    while (low <= high && !isFound) {
      middle = (low + high) >> 1;
      const at = (origin + Math.imul(middle, stride)) | 0;
      const highKey = words ? (words.getInt32(at + format.size - 8) ^ zeros) & highMask : -1;
      const lowKey = words ? (words.getInt32(at + format.size - 4) ^ zeros) & lowMask : -1;
      let order: number;
      if ((flawsOf(highKey) | flawsOf(lowKey)) === 0) {
        // The high word counts double, and each gives its sign with no branch.
        order = (signOf(highKey - highDigits) << 1) + signOf(lowKey - lowDigits);
      } else {
        const difference = isPlain ? format.read(area.bytes, at) - target : NaN;
        order = Math.sign(Number.isNaN(difference) ? this.at(middle).compareTo(wanted) : difference) | 0;
      }
      // A branch here would be mispredicted every other time.
      const below = order >> 31;
      low += (middle + 1 - low) & below;
      high += (middle - 1 - high) & ~below;
      isFound = order === 0;
    }
    if (middle > 0) index.set(middle);
    return isFound;
  }

  at(outer: Subscript, ...inner: Subscript[]): Numeric {
    return this.first.movedBy((indexOf(outer) - 1) * this.stride + (inner.length > 0 ? this.innerDistance(inner) : 0));
  }
}

/** The checks of SSRANGE. */
export class Range {
  static check(value: Subscript, low: Subscript, high: Subscript, name: string): number {
    const [index, lowest, highest] = [indexOf(value), indexOf(low), indexOf(high)];
    if (index >= lowest && index <= highest) return index;
    throw new Abend('U4038', `a reference to ${name} used ${index}, outside the range ${lowest} to ${highest}`, name);
  }
}
