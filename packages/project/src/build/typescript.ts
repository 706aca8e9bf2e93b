import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { productPath } from '@offramp/source';
import type { BuildError } from './errors.js';
import type { BuildPlan } from './plan.js';
import { installSqlite } from './sqlite-node.js';
import compile, { TOO_DEEP, type Batch } from './typescript-batch.js';
import { installRuntime } from './typescript-runtime.js';

/** This thread's stack holds the deepest nesting allowed only on some runs, as V8 happens to optimize the compiler. */
async function compileOnLargeStack(batch: Batch): Promise<BuildError[]> {
  const { Tinypool } = await import('tinypool');
  const filename = pathToFileURL(productPath('dist', 'build-worker.js')).href;
  const pool = new Tinypool({ filename, minThreads: 1, maxThreads: 1, resourceLimits: { stackSizeMb: 16 } });
  try {
    return (await pool.run(batch)) as BuildError[];
  } finally {
    await pool.destroy();
  }
}

/** Type-checks src/ and writes dist/. */
export async function buildTypeScript({ project, manifest, isFull, batches }: BuildPlan): Promise<BuildError[]> {
  await installRuntime(project);
  if (manifest.needsSqlite) installSqlite(project);
  // A program that no longer compiles must not run as it was.
  const stale = isFull ? ['dist'] : batches.flat().map((path) => path.replace(/^src(.*)ts$/, 'dist$1js'));
  for (const path of stale) rmSync(join(project, path), { recursive: true, force: true });
  const errors = batches.flatMap((paths) => compile({ project, paths }));
  const deep = errors.filter(({ message }) => message === TOO_DEEP);
  if (deep.length === 0) return errors;
  const again = await compileOnLargeStack({ project, paths: deep.map(({ file }) => file!) });
  return [...errors.filter((error) => !deep.includes(error)), ...again];
}
