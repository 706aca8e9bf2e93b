import { join } from 'node:path';
import { UsageError } from '@offramp/source';
import { readStored } from './files.js';

export type TargetName = 'java' | 'ts';

export const MANIFEST_FILE = 'estate.json';
export const CONVERSION_FILE = 'conversion.json';
/** Offramp's own files in a project. */
export const BOOKKEEPING = '.offramp/';
/** The line maps of the files that the runtime needs none for. */
export const LINE_MAPS = '.offramp/maps';
/** The text of every member that the conversion read, for `diff` and for source maps. */
export const SOURCE_COPIES = '.offramp/sources';

export interface ProgramLocation {
  readonly class: string;
  readonly module?: string;
}

/** `estate.json`, as docs/formats.md describes it. */
export interface Manifest {
  readonly formatVersion: 1;
  readonly target: TargetName;
  readonly codePage: string;
  readonly needsSqlite: boolean;
  /** Some program or job uses Db2, so the project has `database/`. */
  readonly needsDb2?: true | undefined;
  readonly programs: Readonly<Record<string, ProgramLocation>>;
}

export interface ProjectLayout {
  /** Where the runtime's source is in the product, and in a converted project. */
  readonly runtime: { readonly from: string; readonly to: string };
  readonly maps: string;
  /** The folder that is compiled, and the ending of its source files. */
  readonly sources: string;
  readonly extension: string;
  /** The folders whose content decides what a build gives. */
  readonly inputs: readonly string[];
  /** These exist once the project is built, by Offramp or by the project's own tool. */
  readonly built: readonly string[];
  /** Where `build` notes what it compiled. */
  readonly stamp: string;
  /** The command that starts a program, with `{home}` for the project's folder. */
  readonly launcher: readonly string[];
}

export const LAYOUTS: Readonly<Record<TargetName, ProjectLayout>> = {
  java: {
    runtime: { from: 'runtime/java/src/main/java/offramp', to: 'src/main/java/offramp' },
    maps: 'src/main/resources/maps',
    sources: 'src/main/java',
    extension: '.java',
    inputs: ['src/main', 'lib'],
    built: ['target/classes'],
    stamp: 'target/offramp-build.json',
    launcher: [
      'java',
      '-XX:+UseSerialGC',
      '-XX:-UsePerfData',
      // Left to itself, the JVM lets garbage fill a share of the machine's memory before it collects any.
      '-Xmn16m',
      // Fields are short and are read everywhere, so a copy of their code at each use only delays the optimizer.
      '-XX:+IgnoreUnrecognizedVMOptions',
      '-XX:CompileCommand=quiet',
      '-XX:CompileCommand=dontinline,offramp.runtime.data.NumberFormat::read',
      '-XX:CompileCommand=dontinline,offramp.runtime.data.NumberFormat::write',
      '-XX:-LoopUnswitching',
      '-XX:LoopMaxUnroll=1',
      '-cp',
      '{home}/target/classes:{home}/target/lib/*',
      'offramp.runtime.program.Launcher',
    ],
  },
  ts: {
    runtime: { from: 'runtime/ts/src', to: 'runtime/src' },
    maps: 'maps',
    sources: 'src',
    extension: '.ts',
    inputs: ['src', 'runtime/src', 'maps'],
    built: ['dist/main.js', 'runtime/dist/index.js', 'node_modules/@offramp/runtime'],
    stamp: 'dist/offramp-build.json',
    launcher: [
      'node',
      '--stack-size=6000',
      // A paragraph is many small calls on the runtime, which soon use up V8's usual room for inlining.
      '--max-inlined-bytecode-size=260',
      '--max-inlined-bytecode-size-cumulative=14000',
      '--max-inlined-bytecode-size-absolute=16000',
      '{home}/dist/main.js',
    ],
  },
};

export function readProjectFile<Stored extends { formatVersion: 1 }>(project: string, name: string): Stored {
  const stored = readStored<Stored>(join(project, name), 1);
  if (!stored) throw new UsageError(`${project} has no ${name}. Name a folder that "offramp convert" wrote.`);
  return stored;
}

export const readManifest = (project: string): Manifest => readProjectFile(project, MANIFEST_FILE);
