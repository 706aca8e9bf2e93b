import { statSync } from 'node:fs';

const ROOM = '--max-inlined-bytecode-size-cumulative=';
/** About 400 statements with their records. */
const MOST_BYTES_FOR_WIDE_INLINING = 32_000;
const NARROW_ROOM = 2000;

/**
 * A job gives V8 wide room for inlining, which makes a small program a third faster. In a large one it only fills the
 * processor's cache and delays the optimizer, so it is taken back. A process that was given none is left alone.
 */
export class Inlining {
  private isWide = process.execArgv.some((flag) => flag.startsWith(ROOM));
  private loadedBytes = 0;

  fitTo(file: string): void {
    if (!this.isWide) return;
    this.loadedBytes += statSync(file).size;
    this.isWide = this.loadedBytes <= MOST_BYTES_FOR_WIDE_INLINING;
    if (!this.isWide) process.getBuiltinModule('node:v8').setFlagsFromString(`${ROOM}${NARROW_ROOM}`);
  }
}
