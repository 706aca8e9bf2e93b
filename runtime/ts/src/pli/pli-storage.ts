import { type Chars, Encoding, type Field, type Numeric, Storage, type Text } from '../data/index.js';
import type { Decimal, Real, Value } from '../math/index.js';
import { Program, type RunUnit } from '../program/index.js';
import { PliState } from './control/pli-state.js';
import { Bits } from './data/bits.js';
import { Controlled } from './data/controlled.js';
import { relocated, zeroed } from './data/view.js';

/** The part of `PliProgram` that finds and makes storage. */
export abstract class PliStorage extends Program {
  protected readonly pliState: PliState;
  readonly #numbers = new Map<string, Numeric>();

  protected constructor(runUnit: RunUnit, name: string) {
    super(runUnit, name);
    this.pliState = PliState.of(runUnit);
    this.recursive();
  }

  /** A field like `layout` that lies as far into `origin` as `layout` lies in its own record. */
  protected over<F extends Field>(origin: Field, layout: F): F {
    return relocated(layout, origin.area, origin.start + layout.start);
  }

  protected based<F extends Field>(pointer: Value, layout: F): F {
    return this.over(this.storageAt(pointer), layout);
  }

  /** The place that a pointer holds, as an empty text. */
  protected storageAt(pointer: Value): Text {
    return this.runUnit.memory.textAt(pointer.toLong(), 0);
  }

  /** True for the first program that declares an EXTERNAL variable, which gives it its initial values. */
  protected isFirstDeclaration(name: string): boolean {
    const { externals } = this.pliState;
    return externals.size < externals.add(name).size;
  }

  /** Lays a structure parameter over its argument. */
  protected bind(parameter: Field, argument: Field): void {
    parameter.area.bindTo(argument);
  }

  protected newStorage(size: number): Text {
    return zeroed(this.runUnit.codePage, size);
  }

  protected allocateBased(size: number): Decimal {
    const address = this.allocate(Math.max(size, 1));
    return address.isZero() ? this.pliState.conditions.error(451, `${size} bytes cannot be allocated`) : address;
  }

  protected controlled(name: string): Controlled {
    return new Controlled(this.runUnit.codePage, name);
  }

  protected externalControlled(name: string): Controlled {
    const { controlled } = this.pliState;
    if (!controlled.has(name)) controlled.set(name, this.controlled(name));
    return controlled.get(name)!;
  }

  /** These make a field of their own for a dummy argument, a result, or a variable of a recursive procedure. */
  protected newPacked(picture: string): Numeric {
    return this.#number(`P${picture}`, (storage) => storage.packed('TEMPORARY', picture));
  }

  protected newZoned(picture: string): Numeric {
    return this.#number(`Z${picture}`, (storage) => storage.zoned('TEMPORARY', picture));
  }

  protected newBinary(picture: string, size?: number): Numeric {
    return this.#number(`B${picture}`, (storage) => storage.fullBinary('TEMPORARY', picture, size));
  }

  protected newPointer(): Numeric {
    return this.newBinary('9(9)');
  }

  protected newText(size: number): Text {
    const text = this.newStorage(size);
    text.initialize();
    return text;
  }

  /** Sets a field, and gives it back. */
  protected holding<
    V extends number | Value | Real | Chars | Bits | boolean,
    F extends Field & { set(value: V): void },
  >(field: F, value: V): F {
    field.set(value);
    return field;
  }

  protected bits(digits: string | boolean): Bits {
    return Bits.holding(this.runUnit.codePage, typeof digits === 'boolean' ? String(Number(digits)) : digits);
  }

  protected concat(...parts: Chars[]): Text {
    const { codePage } = this.runUnit;
    const texts = parts.map((part) =>
      typeof part === 'string' ? codePage.literals.text(part, Encoding.Alphanumeric) : part,
    );
    const joined = this.newStorage(texts.reduce((size, text) => size + text.size(), 0));
    let at = 0;
    for (const text of texts) {
      joined.part(at, text.size()).set(text);
      at += text.size();
    }
    return joined;
  }

  #number(key: string, declare: (storage: Storage) => Numeric): Numeric {
    if (!this.#numbers.has(key)) this.#numbers.set(key, declare(Storage.standalone(this.runUnit.codePage)));
    return this.#numbers.get(key)!.copy();
  }
}
