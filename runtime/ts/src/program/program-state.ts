import { Abend, Area, type Field, LinkageSection, type Numeric, type Section, Storage, Text } from '../data/index.js';
import type { Connector } from '../file/connector.js';
import type { FileDescription } from '../file/file-description.js';
import type { OpenMode } from '../file/open-mode.js';
import { type EntryPoint, type LoadModule, missingProgram } from './load-module.js';
import type { RunUnit } from './run-unit.js';
import { GO_BACK } from './signals.js';

/** What a USE procedure is for. */
export type UseSubject = FileDescription | OpenMode;

/** What the runtime keeps about a loaded program. It stands apart from `Program`, whose names generated code shares. */
export class ProgramState {
  isInitial = false;
  isRecursive = false;
  separatesSigns = false;
  /** How many invocations are under way. */
  depth = 0;
  caller: ProgramState | undefined;
  arguments: readonly Field[] = [];
  /** The RETURNING item of this program, and what the program that it called last returned. */
  result: Field | undefined;
  returned: Text | undefined;
  readonly returnCode: Numeric;
  readonly local: Section;
  readonly linkage: LinkageSection;
  readonly files = new Set<Connector>();
  readonly entries = new Map<string, () => void>();
  readonly nested = new Map<string, LoadModule>();
  readonly useProcedures = new Map<UseSubject, () => void>();
  readonly globalUseProcedures = new Map<UseSubject, () => void>();
  private readonly callees = new Map<string, EntryPoint>();

  constructor(
    readonly runUnit: RunUnit,
    readonly name: string,
    readonly container: ProgramState | undefined,
    private readonly main: () => void,
  ) {
    this.local = Storage.section(runUnit.memory);
    this.linkage = new LinkageSection(runUnit.codePage);
    // RETURN-CODE is global to an outermost program.
    this.returnCode = container?.returnCode ?? Storage.standalone(runUnit.codePage).binary('RETURN-CODE', 'S9(4)');
  }

  /** The program that a CALL from here reaches: one contained in this, a COMMON one further out, or a separate one. */
  find(name: string): EntryPoint | undefined {
    const known = this.callees.get(name);
    if (known) return known;
    const key = name.trim().toUpperCase();
    const module = this.nested.get(key) ?? this.container?.common(key);
    const found = module ? { module, name: key } : this.runUnit.loader.find(key);
    if (found) this.callees.set(name, found);
    return found;
  }

  require(name: string): EntryPoint {
    return this.find(name) ?? missingProgram(name);
  }

  /** One invocation. */
  run(entryName: string, args: readonly Field[], caller: ProgramState | undefined): void {
    if (this.depth > 0) this.runAgain(entryName, args, caller);
    else this.enter(entryName, args, caller);
  }

  /** False if the statement has no USE procedure, here or global in a container. */
  runUseProcedure(file: FileDescription, mode: OpenMode | undefined): boolean {
    return this.use(this.useProcedures, file, mode) || (this.container?.useGlobal(file, mode) ?? false);
  }

  unload(): void {
    for (const module of this.nested.values()) module.cancel();
    for (const file of this.files) file.disconnect();
  }

  private runAgain(entryName: string, args: readonly Field[], caller: ProgramState | undefined): void {
    if (!this.isRecursive) throw new Abend('U4038', `${this.name} was called while active, and is not RECURSIVE`);
    const { caller: outerCaller, result: outerResult } = this;
    const addresses = this.linkage.addresses();
    this.enter(entryName, args.map(pinned), caller);
    this.linkage.moveBack(addresses);
    this.caller = outerCaller;
    this.result = outerResult;
  }

  private enter(entryName: string, args: readonly Field[], caller: ProgramState | undefined): void {
    this.arguments = args;
    this.caller = caller;
    this.result = undefined;
    this.depth++;
    this.local.enter();
    try {
      ((this.entries.size > 0 && this.entries.get(entryName)) || this.main)();
    } catch (error) {
      if (error !== GO_BACK) throw error;
    } finally {
      if (caller) this.answer(caller);
      this.local.leave();
      this.depth--;
    }
  }

  private answer(caller: ProgramState): void {
    caller.returned = this.result?.copy().asText();
    if (!this.result && caller.returnCode !== this.returnCode) caller.returnCode.set(this.returnCode);
  }

  private common(name: string): LoadModule | undefined {
    const module = this.nested.get(name);
    return module?.isCommon ? module : this.container?.common(name);
  }

  private useGlobal(file: FileDescription, mode: OpenMode | undefined): boolean {
    return this.use(this.globalUseProcedures, file, mode) || (this.container?.useGlobal(file, mode) ?? false);
  }

  private use(procedures: ReadonlyMap<UseSubject, () => void>, file: FileDescription, mode?: OpenMode): boolean {
    const procedure = procedures.get(file) ?? (mode && procedures.get(mode));
    if (!procedure) return false;
    const { current } = this.runUnit;
    this.runUnit.current = this;
    procedure();
    this.runUnit.current = current;
    return true;
  }
}

/** An argument may be an item of the outer invocation, which is about to move. */
function pinned(argument: Field): Field {
  const area = new Area(argument.codePage);
  area.bindTo(argument);
  return Text.within(area, 0, argument.size());
}
