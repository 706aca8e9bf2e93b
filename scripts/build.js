// Bundles the compiler into dist/, so that the command starts without resolving hundreds of modules.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { bundleDatabase } from '../runtime/database/bundle.js';
import { bundleJobRuntime } from '../runtime/job/bundle.js';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

// Every command or every worker waits for these, and each is dozens of files that load faster from the bundle.
const BUNDLED = ['yargs', 'handlebars', 'yaml', 'zod'];

const [{ outputFiles }] = await Promise.all([
  build({
    absWorkingDir: root,
    entryPoints: {
      main: 'packages/cli/src/main.ts',
      index: 'packages/project/src/index.ts',
      'analysis-worker': 'packages/analysis/src/read/worker.ts',
      'build-worker': 'packages/project/src/build/typescript-batch.ts',
      worker: 'packages/project/src/convert/worker.ts',
    },
    outdir: dist,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    sourcemap: true,
    sourcesContent: false,
    write: false,
    // The runtime loads its SQLite driver with `require`.
    banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
    external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
    alias: { 'string-width': './packages/cli/src/help-width.ts' },
  }),
  bundleJobRuntime(),
  bundleDatabase(),
]);

// A conversion is redone when this changes, so it covers all that ships with the compiler and shapes its output.
const identity = createHash('sha256');
for (const { contents } of outputFiles) identity.update(contents);
for (const folder of ['templates', 'rules'].map((name) => join(root, name)).filter(existsSync)) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  for (const file of files.map(({ parentPath, name }) => join(parentPath, name)).sort())
    identity.update(readFileSync(file));
}
const wanted = new Map(outputFiles.map(({ path, contents }) => [path, contents]));
wanted.set(join(dist, 'build-id'), Buffer.from(identity.digest('hex').slice(0, 12)));

// Unchanged files are left alone, so that a command that is running meanwhile is not disturbed.
mkdirSync(dist, { recursive: true });
for (const [file, contents] of wanted)
  if (!existsSync(file) || !readFileSync(file).equals(contents)) writeFileSync(file, contents);
for (const name of readdirSync(dist))
  if (!wanted.has(join(dist, name)) && name !== 'types') rmSync(join(dist, name), { recursive: true });
