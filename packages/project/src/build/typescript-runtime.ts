import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolder } from '@offramp/source';
import { Project, ts, type CompilerOptions } from 'ts-morph';
import { cached } from '../cache.js';
import { hashOfFiles, toJson, writeFile } from '../files.js';
import { LAYOUTS } from '../layout.js';

/** Those of the project's tsconfig.json, with CommonJS named outright. */
export const COMPILER_OPTIONS: CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.CommonJS,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  strict: true,
  skipLibCheck: true,
  types: [],
};

async function compileRuntime(source: string, folder: string): Promise<void> {
  const { build } = await import('esbuild');
  await build({
    absWorkingDir: source,
    entryPoints: ['index.ts'],
    outfile: join(folder, 'index.js'),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    logLevel: 'silent',
    // The bundle exports through getters, and generated code reads these names in its inner loops.
    footer: { js: 'module.exports = { ...module.exports };' },
  });
  // esbuild declares everything with `var`, which V8 must load again at each use. A `const` is folded in.
  // So no module of the runtime may have a `let` at its top level.
  const bundle = join(folder, 'index.js');
  writeFile(
    bundle,
    readFileSync(bundle, 'utf8').replace(/^var (?=[A-Za-z]\w* = (?!\/\* @__PURE__ \*\/ \(\())/gm, 'const '),
  );
  const declarations = { declaration: true, emitDeclarationOnly: true, noCheck: true, rootDir: source, outDir: folder };
  const project = new Project({ compilerOptions: { ...COMPILER_OPTIONS, ...declarations, ...nodeTypes() } });
  project.addSourceFileAtPath(join(source, 'index.ts'));
  project.resolveSourceFileDependencies();
  project.emitSync();
}

export const nodeTypes = (): CompilerOptions => ({
  types: ['node'],
  typeRoots: [join(packageFolder('@types/node'), '..')],
});

/** Puts the compiled runtime where `npm install` and `npm run build` would, as one file that loads quickly. */
export async function installRuntime(project: string): Promise<void> {
  const source = join(project, LAYOUTS.ts.runtime.to);
  const compiled = await cached(project, `ts-runtime-${hashOfFiles(source)}`, (draft) => compileRuntime(source, draft));
  const dist = join(project, 'runtime', 'dist');
  rmSync(dist, { recursive: true, force: true });
  cpSync(compiled, dist, { recursive: true });

  // npm would make a link here, but not every way of copying a folder keeps links.
  const stub = join(project, 'node_modules', '@offramp', 'runtime');
  rmSync(stub, { recursive: true, force: true });
  writeFile(join(stub, 'package.json'), toJson({ name: '@offramp/runtime', main: '../../../runtime/dist/index.js' }));
}
