import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { Abend } from '../data/index.js';
import { serviceNamed } from '../services/service-table.js';
import type { Estate } from './estate.js';
import { Inlining } from './inlining.js';
import { type EntryPoint, LoadModule } from './load-module.js';
import type { Program } from './program.js';
import type { RunUnit } from './run-unit.js';

type ProgramClass = new (runUnit: RunUnit) => Program;

/** Procedure pointers lie where no data does. */
const FIRST_ENTRY_ADDRESS = 0x00f0_0000;
const ROUTINE_NAME = /^[\w$#@-]+$/;
const LONGEST_MEMBER_NAME = 8;

/** Finds outermost programs: a hand-written routine first, then a converted program, then a built-in service. */
export class Loader {
  private readonly entries = new Map<string, EntryPoint | undefined>();
  private readonly modules = new Map<string, LoadModule>();
  private readonly addressed: EntryPoint[] = [];
  private readonly inlining = new Inlining();

  constructor(
    private readonly runUnit: RunUnit,
    private readonly estate: Estate,
  ) {}

  /** The name is in upper case. z/OS looks only at its first eight characters. */
  find(name: string): EntryPoint | undefined {
    if (!this.entries.has(name)) {
      const module = this.routine(name) ?? this.converted(name) ?? this.service(name);
      const isLong = name.length > LONGEST_MEMBER_NAME;
      this.entries.set(
        name,
        module ? { module, name } : isLong ? this.find(name.slice(0, LONGEST_MEMBER_NAME)) : undefined,
      );
    }
    return this.entries.get(name);
  }

  addressOf(entry: EntryPoint): number {
    const index = this.addressed.indexOf(entry);
    return FIRST_ENTRY_ADDRESS + (index < 0 ? this.addressed.push(entry) - 1 : index);
  }

  at(address: number): EntryPoint {
    const entry = this.addressed[address - FIRST_ENTRY_ADDRESS] as EntryPoint | undefined;
    if (!entry) throw new Abend('S0C1', 'a pointer that was called holds the address of no program');
    return entry;
  }

  private routine(name: string): LoadModule | undefined {
    const className = name.replace(/[#@-]/g, '_');
    const path = join('dist', 'routines', `${className}.js`);
    return ROUTINE_NAME.test(name) && existsSync(join(this.estate.home, path))
      ? this.module(path, className)
      : undefined;
  }

  private converted(name: string): LoadModule | undefined {
    const { programs } = this.estate;
    return Object.hasOwn(programs, name) ? this.module(programs[name].module, programs[name].class) : undefined;
  }

  private service(name: string): LoadModule | undefined {
    const create = this.runUnit.services.get(name) ?? serviceNamed(name);
    return create && new LoadModule(() => create(this.runUnit));
  }

  /** A program's ENTRY names share its module. */
  private module(path: string, className: string): LoadModule {
    let programClass: ProgramClass | undefined;
    const create = (): Program => new (programClass ??= this.load(path, className))(this.runUnit);
    const module = this.modules.get(path) ?? new LoadModule(create);
    this.modules.set(path, module);
    return module;
  }

  private load(path: string, className: string): ProgramClass {
    const file = resolve(this.estate.home, path);
    if (!existsSync(file)) throw new Abend('S806', `${file} has not been built`);
    this.inlining.fitTo(file);
    const programClass = (createRequire(file)(file) as Record<string, ProgramClass | undefined>)[className];
    if (!programClass) throw new Abend('S806', `${file} exports no class ${className}`);
    return programClass;
  }
}
