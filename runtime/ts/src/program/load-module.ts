import { Abend } from '../data/index.js';
import { withConstantFields } from './constant-fields.js';
import type { Program } from './program.js';
import type { ProgramState } from './program-state.js';

/** A program that can be called. It is made on the first call, and keeps its storage until it is cancelled. */
export class LoadModule {
  private loaded: ProgramState | undefined;

  constructor(
    private readonly create: () => Program,
    readonly isCommon = false,
  ) {}

  instance(): ProgramState {
    return (this.loaded ??= withConstantFields(this.create()).programState);
  }

  cancel(): void {
    const { loaded } = this;
    if (!loaded) return;
    if (loaded.depth > 0) throw new Abend('U4038', `${loaded.name} was cancelled while it was active`);
    this.loaded = undefined;
    loaded.unload();
  }
}

/** A name by which a module is called: the program's own, or that of an ENTRY statement. */
export interface EntryPoint {
  readonly module: LoadModule;
  readonly name: string;
}

export function missingProgram(name: string): never {
  throw new Abend('S806', `there is no program ${name.trim()}`);
}
