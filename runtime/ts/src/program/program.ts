import { Abend, Area, type Chars, type Field, type Numeric, Storage, Text } from '../data/index.js';
import type { DataFile } from '../file/data-file.js';
import type { OpenMode } from '../file/open-mode.js';
import type { Intrinsics } from '../functions/index.js';
import { Decimal, type Num, type Value } from '../math/index.js';
import type { Clock } from './clock.js';
import { LoadModule } from './load-module.js';
import { ProgramState, type UseSubject } from './program-state.js';
import type { RunUnit } from './run-unit.js';
import { GO_BACK, STOP_RUN } from './signals.js';

/** The superclass of converted programs, and of routines written by hand for them to call. */
export abstract class Program {
  readonly runUnit: RunUnit;
  readonly programState: ProgramState;
  readonly clock: Clock;
  readonly intrinsics: Intrinsics;
  readonly returnCode: Numeric;
  protected readonly working: Storage;
  protected readonly local: Storage;
  protected readonly linkage: Storage;
  readonly #container: Program | undefined;

  /** A nested program passes its container. */
  protected constructor(owner: RunUnit | Program, name: string) {
    this.#container = owner instanceof Program ? owner : undefined;
    this.runUnit = owner instanceof Program ? owner.runUnit : owner;
    this.programState = new ProgramState(this.runUnit, name, this.#container?.programState, () => this.run());
    this.clock = this.runUnit.clock;
    this.intrinsics = this.runUnit.intrinsics;
    this.returnCode = this.programState.returnCode;
    this.working = Storage.section(this.runUnit.memory);
    this.local = this.programState.local;
    this.linkage = this.programState.linkage;
  }

  /** The PROCEDURE DIVISION. Returning from it is GOBACK. */
  protected abstract run(): void;

  protected container(): Program {
    return this.#container!;
  }

  protected redefining(item: Field): Storage {
    return Storage.redefining(item);
  }

  protected external(name: string): Storage {
    return this.runUnit.externalStorage(name);
  }

  protected initial(): void {
    this.programState.isInitial = true;
  }

  protected recursive(): void {
    this.programState.isRecursive = true;
  }

  protected separateDisplaySigns(): void {
    this.programState.separatesSigns = true;
  }

  protected entry(name: string, action: () => void): void {
    this.programState.entries.set(name.toUpperCase(), action);
  }

  protected contains(name: string, factory: () => Program): void {
    this.programState.nested.set(name.toUpperCase(), new LoadModule(factory));
  }

  protected containsCommon(name: string, factory: () => Program): void {
    this.programState.nested.set(name.toUpperCase(), new LoadModule(factory, true));
  }

  protected onError(subject: DataFile | OpenMode, action: () => void): void {
    this.programState.useProcedures.set(useSubject(subject), action);
  }

  protected onGlobalError(subject: DataFile | OpenMode, action: () => void): void {
    this.onError(subject, action);
    this.programState.globalUseProcedures.set(useSubject(subject), action);
  }

  protected call(name: Chars, ...args: Field[]): void {
    this.runUnit.invoke(this.programState.require(name.toString()), args);
  }

  /** False if there is no such program. */
  protected tryCall(name: Chars, ...args: Field[]): boolean {
    const entry = this.programState.find(String(name));
    if (entry) this.runUnit.invoke(entry, args);
    return entry !== undefined;
  }

  protected cancel(name: Chars): void {
    this.programState.find(String(name))?.module.cancel();
  }

  protected entryAddress(name: Chars): Decimal {
    return Decimal.of(this.runUnit.loader.addressOf(this.programState.require(String(name))));
  }

  protected callAddress(address: Value, ...args: Field[]): void {
    this.runUnit.invoke(this.runUnit.loader.at(address.toLong()), args);
  }

  protected omitted(): Text {
    return Text.within(new Area(this.runUnit.codePage), 0, 0);
  }

  /** Lays the LINKAGE items over the caller's arguments. An item with no argument has no address. */
  protected using(...items: Field[]): void {
    const args = this.programState.arguments;
    for (let i = 0; i < items.length; i++) {
      if (i < args.length) items[i].area.bindTo(args[i]);
      else items[i].area.unbind();
    }
  }

  /** Follows `using` for a pointer that comes BY VALUE, which is the same as a reference to what it points at. */
  protected receivePointer(item: Numeric): void {
    this.#receive(item, this.addressOf(item));
  }

  /** Follows `using` for a halfword that comes BY VALUE, and so as a fullword. */
  protected receiveHalfword(item: Numeric): void {
    this.#receive(item, Storage.redefining(item).fullBinary(item.name, 'S9(9)').toInt());
  }

  /** The argument for a pointer that goes BY VALUE. */
  protected pointedAt(address: Num): Text {
    const target = this.omitted();
    this.setAddress(target, address);
    return target;
  }

  protected returning(item: Field): void {
    this.programState.result = item;
    if (this.programState.linkage.holds(item.area)) item.area.bind(new Uint8Array(item.size()), 0);
  }

  /** The bytes of the RETURNING item of the program just called, or else its RETURN-CODE as a fullword. */
  protected returned(): Text {
    return this.programState.returned ?? this.fullword(this.returnCode).asText();
  }

  protected goBack(): never {
    throw GO_BACK;
  }

  protected stopRun(): never {
    throw STOP_RUN;
  }

  protected isCalled(): boolean {
    return this.programState.caller !== undefined || !this.runUnit.hasMainProgram;
  }

  /** Not `never`: the statements after it are converted, and must not count as unreachable. */
  protected unconverted(place: string, reason: string): void {
    throw new Abend('U4038', `the statement at ${place} was not converted: ${reason}`);
  }

  protected literal(value: string): Text {
    return Text.of(this.runUnit.codePage, value);
  }

  protected nationalLiteral(value: string): Text {
    return Text.national(this.runUnit.codePage, value);
  }

  protected hex(digits: string): Text {
    return Text.hex(this.runUnit.codePage, digits);
  }

  protected nationalHex(digits: string): Text {
    return Text.hex(this.runUnit.codePage, digits, true);
  }

  protected fullword(value: Num): Numeric {
    return Storage.standalone(this.runUnit.codePage).fullBinary('FULLWORD', 'S9(9)').value(value);
  }

  protected display(...items: (string | Field)[]): void {
    this.runUnit.console.write(`${this.#displayed(items)}\n`);
  }

  protected displayNoAdvancing(...items: (string | Field)[]): void {
    this.runUnit.console.write(this.#displayed(items));
  }

  protected displayOnConsole(...items: (string | Field)[]): void {
    this.runUnit.console.writeToOperator(this.#displayed(items));
  }

  protected accept(field: Field): void {
    this.runUnit.console.accept(field);
  }

  protected upsi(number: number): boolean {
    return this.runUnit.switches[number];
  }

  protected setUpsi(number: number, on: boolean): void {
    this.runUnit.switches[number] = on;
  }

  protected addressOf(field: Field): Decimal {
    return Decimal.of(this.runUnit.memory.addressOf(field));
  }

  protected setAddress(item: Field, address: Num): void {
    this.runUnit.setAddress(item, asLong(address));
  }

  protected allocate(size: Num): Decimal {
    return Decimal.of(this.runUnit.memory.allocate(asLong(size)));
  }

  /** False, and nothing is freed, unless the address came from `allocate`. */
  protected free(address: Num): boolean {
    return this.runUnit.memory.free(asLong(address));
  }

  #receive(item: Numeric, value: Num): void {
    item.area.bind(new Uint8Array(item.size()), 0);
    item.set(value);
  }

  #displayed(items: readonly (string | Field)[]): string {
    let line = '';
    for (const item of items) line += typeof item === 'string' ? item : item.display(this.programState.separatesSigns);
    return line;
  }
}

function useSubject(subject: DataFile | OpenMode): UseSubject {
  return typeof subject === 'string' ? subject : subject.description;
}

function asLong(number: Num): number {
  return typeof number === 'number' ? number : number.toLong();
}
