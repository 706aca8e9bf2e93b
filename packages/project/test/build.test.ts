import { cpSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { productPath } from '@offramp/source';
import { cards, describeEstate, offramp, program, scratch, writeFiles } from '../../../test/support/index.js';
import { execute, run } from '../src/run/index.js';
import { amount, user } from './support.js';

const SOURCES = {
  'ONE.cbl': user('ONE', 'MONEY'),
  'TWO.cbl': user('TWO', 'MONEY'),
  'ODD.cbl': program('ODD', {
    options: 'TRUNC(BIN)',
    data: '01 REC.\n    COPY MONEY.',
    procedure: 'MOVE 12345 TO AMOUNT DISPLAY AMOUNT',
  }),
  'MONEY.cpy': amount('9(4) COMP'),
  'MEMBER.cbl': program('INNER', { procedure: "DISPLAY 'INNER'" }),
  'DIVIDE.cbl': program('DIVIDE0', { data: '01 A PIC 9 VALUE 0.', procedure: "DISPLAY 'A'\nCOMPUTE A = 1 / A" }),
  'CALLER.cbl': cards("ID DIVISION.\nPROGRAM-ID. CALLER.\nPROCEDURE DIVISION.\n    CALL 'MINE'."),
};

const ROUTINES = {
  java: {
    'src/main/java/routines/MINE.java': `package routines;
      public final class MINE extends offramp.runtime.program.Program {
        public MINE(offramp.runtime.program.RunUnit runUnit) { super(runUnit, "MINE"); }
        @Override protected void run() { display(System.getProperty("file.separator")); }
      }`,
  },
  ts: {
    'src/routines/MINE.ts': `import { sep } from 'node:path';
      import { Program, type RunUnit } from '@offramp/runtime';
      export class MINE extends Program {
        constructor(runUnit: RunUnit) { super(runUnit, 'MINE'); }
        protected override run(): void { this.display(sep); }
      }`,
  },
};

describeEstate('a built project', SOURCES, (estate) => {
  const copyOfProject = (): string => {
    const copy = join(scratch(), 'moved $HOME é');
    cpSync(estate.out, copy, { recursive: true });
    return copy;
  };

  const edit = (project: string, name: string, from: string, to: string): void => {
    const file = join(project, estate.member(name).outputs[0]!);
    writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
  };

  test('compiles only the changed programs again, and drops one that now has an error', async () => {
    const project = copyOfProject();
    const untouched = join(
      project,
      estate.target === 'ts' ? 'dist/programs/Odd.js' : 'target/classes/estate/programs/Odd.class',
    );
    const { mtimeMs } = statSync(untouched);
    edit(project, 'ONE', 'display(', 'misspelt(');
    edit(project, 'TWO', 'set(7)', 'set(8)');
    expect((await offramp(['build', project])).status).toBe(1);
    expect(statSync(untouched).mtimeMs).toBe(mtimeMs);
    expect((await run(project, 'TWO', { capture: true })).stdout).toBe('TWO 0008\n');
    expect(await run(project, 'ONE', { capture: true })).toMatchObject({ stdout: '', status: 250 });
  });

  test('shares a copybook’s class among the programs that see it alike', async () => {
    const shared = (name: string): string[] => estate.member(name).outputs.filter((path) => path.includes('copybooks'));
    expect(shared('ONE')).toHaveLength(1);
    expect([shared('TWO'), shared('ODD')]).toEqual([shared('ONE'), []]);
    expect(await Promise.all([estate.output('TWO'), estate.output('ODD')])).toEqual([['TWO 0007'], ['12345']]);
  });

  test('finds a program by its member’s name and by its own', async () => {
    expect(await Promise.all([estate.output('member'), estate.output('INNER')])).toEqual([['INNER'], ['INNER']]);
  });

  test('is not built twice', async () => {
    expect((await offramp(['build', estate.out])).stdout).toContain('up to date');
  });

  test('builds hand-written routines and the sound programs, and traces an error to its source line', async () => {
    const project = copyOfProject();
    writeFiles(project, ROUTINES[estate.target]);
    edit(project, 'ONE', 'display(', 'misspelt(');
    const { status, stderr } = await offramp(['build', project]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/misspelt[^]*= converted from ONE\.cbl:10\n/);
    expect(await run(project, 'CALLER', { capture: true })).toEqual({ status: 0, stdout: '/\n', stderr: '' });
  });

  if (estate.target === 'ts')
    test('shows the COBOL in a stack trace', async () => {
      const script = `
        const { Divide0 } = require('./dist/programs/Divide0.js');
        Divide0.prototype.display = () => { throw new Error('here'); };
        Divide0.prototype.run.call(Object.create(Divide0.prototype));`;
      const { stderr } = await execute(process.execPath, ['--enable-source-maps', '-e', script], {
        cwd: estate.out,
        capture: true,
      });
      expect(stderr).toMatch(/at Divide0\.\w+ \(.*DIVIDE\.cbl:7:1\)/);
    });
});

test('the deepest nesting builds as TypeScript even when the stack of the command is too small for it', async () => {
  const procedure = `${'IF N = 1\n'.repeat(490)}DISPLAY 'ALL'`;
  const source = scratch({ 'DEEP.cbl': program('DEEP', { data: '01 N PIC 9 VALUE 1.', procedure }) });
  const out = join(scratch(), 'out');
  await offramp(['convert', source, '--out', out, '--target', 'ts']);
  const build = ['--stack-size=500', productPath('dist', 'main.js'), 'build', out];
  expect(await execute(process.execPath, build, { capture: true })).toMatchObject({ status: 0 });
  expect((await offramp(['run', out, 'DEEP'])).stdout).toBe('ALL\n');
});
