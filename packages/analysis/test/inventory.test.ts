import { join } from 'node:path';
import { program, scratch } from '../../../test/support/index.js';
import { BANK, jcl, tablesFor, type Rows } from './support.js';

const LINK = 'from_name relation to_name';

describe('a small bank', () => {
  let rows: Rows;
  beforeAll(async () => (rows = await tablesFor(BANK)));

  test('members have kinds, and a readiness with its causes', () => {
    expect(rows('members', 'name kind status')).toEqual(
      expect.arrayContaining([
        'POST cobol converts',
        'LIST pli converts',
        'NIGHT job converts',
        'INQUIRE cobol blocked',
        'ASMDATE assembler not convertible',
        'INQSET bms not convertible',
      ]),
    );
    expect(rows('causes', 'message')).toEqual(
      expect.arrayContaining([
        'EXEC CICS cannot be converted',
        'copybook DFHAID was not found',
        'BMS is not converted',
      ]),
    );
  });

  test('links join jobs, programs, copybooks, data sets, tables, transactions and maps', () => {
    expect(rows('links', `${LINK} basis`)).toEqual(
      expect.arrayContaining([
        ...[
          'NIGHT.REPORT.LIST runs LIST stated',
          'NIGHT copies SHOW stated',
          'POST calls FEES constant',
          'LIST calls LOGGER stated',
        ],
        ...['POST writes BANK.ACCOUNTS derived', 'INQUIRE reads BANK.ACCOUNTS derived', 'INQUIRE writes AUDIT stated'],
        ...['INQ1 runs INQUIRE stated', 'INQUIRE sends SCREEN stated'],
      ]),
    );
    expect(rows('links', `${LINK} path line`)).toContain('INQUIRE copies ACCOUNT INQUIRE.cbl 5');
  });

  test('the access of a DD comes from the program or utility that has it', () => {
    expect(rows('dds', 'step access data_set')).toEqual([
      ...['DEFINE defines BANK.ACCOUNTS', 'DEFINE defines BANK.OWNERS'],
      ...['POST reads BANK.MOVES', 'POST reads BANK.ACCOUNTS', 'POST writes BANK.ACCOUNTS', 'POST writes NIGHT:&&RAW'],
      ...['ORDER reads NIGHT:&&RAW', 'ORDER writes BANK.SORTED', 'REPORT.LIST reads BANK.SORTED'],
    ]);
  });

  test('what is missing, unused and dead', () => {
    expect(rows('missing', 'kind name supplier')).toEqual([
      'program NOWHERE',
      'program LOGGER',
      'copybook DFHAID CICS',
    ]);
    expect(rows('unused', 'name')).toEqual(['ORPHAN', 'OLD']);
    expect(rows('dead_code', 'kind name')).toEqual([
      'field IDLE',
      'procedure SPARE',
      'field NEVER-USED',
      'paragraph FORGOTTEN',
    ]);
  });

  test('areas, and an order in which callees come first', () => {
    expect(
      rows('area_members', 'entry path')
        .filter((row) => row.startsWith('INQ1'))
        .sort(),
    ).toEqual(['INQ1 INQSET', 'INQ1 INQUIRE.cbl', 'INQ1 RESOURCES', 'INQ1 copy/ACCOUNT.cpy']);
    expect(rows('migration_order', 'wave name')).toEqual(
      expect.arrayContaining(['1 ASMDATE', '2 FEES', '3 POST', '4 NIGHT']),
    );
  });

  test('the data model has layouts, keys and relations', () => {
    expect(rows('layouts', 'data_set name offset size occurs')).toEqual(
      expect.arrayContaining([
        'BANK.ACCOUNTS ACCT-BALANCE 9 4',
        'BANK.ACCOUNTS ACCT-LIMIT 13 3 2',
        'BANK.SORTED FUNDS 5 5',
      ]),
    );
    expect(rows('keys', 'role fields is_unique')).toEqual(['primary ACCT-ID 1', 'alternate ACCT-OWNER 0']);
    expect(rows('relations', 'data_set fields key_data_set key_fields')).toEqual([
      'BANK.MOVES MOVE-ACCOUNT BANK.ACCOUNTS ACCT-ID',
    ]);
  });
});

test('named entries and last-run dates decide what is unused', async () => {
  const lastRun = join(scratch({ ran: 'job,date\nnight,2020-01-31\nINQ1,2024-05-01T10:00\nORPHAN,\n' }), 'ran');
  const unused = async (options: object): Promise<string[]> => (await tablesFor(BANK, options))('unused', 'name');
  expect(await unused({ lastRun, since: '2024-01-01' })).toEqual([
    'ASMDATE',
    'FEES',
    'LIST',
    'NIGHT',
    'ORPHAN',
    'POST',
    'SHOW',
    'OLD',
  ]);
  expect(await unused({ entry: ['orphan', 'NIGHT'] })).toEqual(['INQSET', 'INQUIRE', 'OLD']);
  await expect(unused({ entry: ['TYPO'] })).rejects.toThrow('--entry TYPO is no job');
  await expect(unused({ lastRun: join(scratch({ ran: 'NIGHT,31/01/2020' }), 'ran') })).rejects.toThrow(
    'row 1: "31/01/2020" is not a date',
  );
});

describe('a call through a variable', () => {
  const cases: Record<string, [data: string, procedure: string, callees: string]> = {
    CHAIN: [
      "01 A PIC X(8) VALUE 'ONE'. 01 P PIC X(8).",
      "MOVE A TO P\nMOVE 'TWO' TO P\nMOVE SPACE TO P\nCALL P",
      'ONE TWO',
    ],
    TABLED: ["01 T VALUE 'ONE1TWO2'. 05 E OCCURS 2. 10 P PIC XXX. 10 PIC X.", 'CALL P(TALLY)', 'ONE TWO'],
    OVERLAID: [
      "01 V. 05 PIC X(4) VALUE 'ONE'. 05 PIC X(4) VALUE 'TWO'.\n01 T REDEFINES V. 05 P PIC X(4) OCCURS 2.",
      'CALL P(TALLY)',
      'ONE TWO',
    ],
    PARTS: ["01 P. 05 PIC XXX VALUE 'PAY'. 05 S PIC XX.", "MOVE '01' TO S MOVE '02' TO S\nCALL P", 'PAY01 PAY02'],
    FLAGGED: ["01 P PIC X(8). 88 BY-DAY VALUE 'DAILY'. 88 NEVER VALUE 'NO'.", 'SET BY-DAY TO TRUE\nCALL P', 'DAILY'],
    LARGE: [
      '01 T. 05 E OCCURS 200. 10 P PIC X(8) OCCURS 50. 10 Q PIC X(8).',
      "MOVE 'ONE' TO P(1 1) MOVE 'NO' TO Q(1)\nCALL P(TALLY TALLY)",
      'ONE',
    ],
    READIN: ["01 P PIC X(8) VALUE 'ONE'.", 'ACCEPT P\nCALL P', '? ONE'],
    HALF: ["01 P. 05 PIC XXX VALUE 'PAY'. 05 S PIC XX.", 'ACCEPT S\nCALL P', '?'],
  };
  let rows: Rows;
  beforeAll(async () => {
    rows = await tablesFor({
      ...Object.fromEntries(
        Object.entries(cases).map(([name, [data, procedure]]) => [name, program(name, { data, procedure })]),
      ),
      DRIVER: program('DRIVER', { procedure: "CALL 'ROUTER' USING BY CONTENT 'TARGET  '" }),
      ROUTER: program('ROUTER', { linkage: '01 P PIC X(8).', using: 'P', procedure: 'CALL P' }),
    });
  });
  const callees = (name: string): string =>
    rows('links', 'from_name to_name')
      .map((row) => row.split(' '))
      .filter(([from]) => from === name)
      .map(([, to = '?']) => to)
      .join(' ');

  test.each(Object.entries(cases))('%s', (name, [, , expected]) => expect(callees(name)).toBe(expected));
  test('takes a name from its callers', () => expect(callees('ROUTER')).toBe('TARGET'));
});

describe('dead paragraphs', () => {
  const WORK = "DISPLAY 'X'";
  const cases: Record<string, [procedure: string, dead: string]> = {
    FALLS: [`A. ${WORK}.\nB. ${WORK} GOBACK.\nC. ${WORK}`, 'C'],
    RANGED: [`PERFORM A THRU C GOBACK.\nA. GO TO C.\nB. ${WORK}.\nC. ${WORK}.\nD. ${WORK}`, 'B D'],
    BOTHWAYS: [`IF TALLY = 1 GO TO B ELSE GOBACK.\nA. ${WORK}.\nB. ${WORK}`, 'A'],
    NORETURN: [`PERFORM B.\nA. ${WORK}.\nB. ${WORK} STOP RUN`, 'A'],
    ALTERED: [`ALTER A TO C.\nA. GO TO B.\nB. ${WORK} GOBACK.\nC. ${WORK}`, ''],
    SKIPS: [`IF TALLY = 1 EXIT PARAGRAPH END-IF GOBACK.\nA. ${WORK}`, ''],
    SENTENCE: [`IF TALLY = 1 NEXT SENTENCE END-IF GOBACK.\nA. ${WORK}`, ''],
    HANDLED: [`EXEC CICS HANDLE ABEND LABEL(B) END-EXEC\nEXEC CICS RETURN END-EXEC.\nA. ${WORK}.\nB. ${WORK}`, 'A'],
    ENTERED: [`GOBACK.\nA. ENTRY 'SECOND' ${WORK}`, ''],
    FAULTY: [`MOVE TO. GOBACK.\nA. ${WORK}`, ''],
  };
  let rows: Rows;
  beforeAll(
    async () =>
      (rows = await tablesFor(
        Object.fromEntries(Object.entries(cases).map(([name, [procedure]]) => [name, program(name, { procedure })])),
      )),
  );

  test.each(Object.entries(cases))('%s', (name, [, expected]) => {
    expect(
      rows('dead_code', 'path name')
        .filter((row) => row.startsWith(name))
        .map((row) => row.split(' ')[1])
        .join(' '),
    ).toBe(expected);
  });
});

test('a field lives through its group or a redefinition, and a copybook through any program', async () => {
  const rows = await tablesFor({
    'BOOK.cpy': '       01 BOOK.\n       05 FOR-A PIC X.\n       05 FOR-B PIC X.\n       05 FOR-NONE PIC X.\n',
    A: program('A', {
      data: `COPY BOOK.
01 G. 05 IN-GROUP PIC X.
01 V PIC X.
01 W REDEFINES V PIC 9.
01 T. 05 E OCCURS 2.
10 SEEN PIC X.
10 UNSEEN PIC X.
01 WHOLE.
05 PART PIC X.`,
      procedure: 'DISPLAY FOR-A G W SEEN(1)',
    }),
    B: program('B', { data: 'COPY BOOK.', procedure: 'DISPLAY FOR-B' }),
  });
  expect(rows('dead_code', 'name')).toEqual(['UNSEEN', 'WHOLE', 'FOR-NONE']);
});

test('clones and differing versions are reported', async () => {
  const work = (field: string, verb = 'ADD'): string =>
    `WORK.\n${`${verb} 1 TO ${field} DISPLAY ${field}\n`.repeat(12)}`;
  const named = (name: string, field: string, procedure: string): string =>
    program(name, { data: `01 ${field} PIC 9.`, procedure });
  const rows = await tablesFor({
    'new/A': named('A', 'X', work('X')),
    'old/A': named('A', 'Y', work('Y')),
    'new/B': named('B', 'Z', `FIRST-ONE. DISPLAY 'B'.\n${work('Z')}`),
    'old/B': named('B', 'Z', `FIRST-ONE. DISPLAY 'B'.\n${work('Z')}`),
    C: named('C', 'X', work('X', 'MOVE')),
  });
  expect(rows('versions', 'path')).toEqual(['new/A', 'old/A']);
  expect(rows('clones', 'family kind path')).toEqual([
    '1 program new/B',
    '1 program old/B',
    '2 program new/A',
    '2 program old/A',
    '3 routine new/A',
    '3 routine new/B',
  ]);
});

test('members with errors still give their links', async () => {
  const rows = await tablesFor({
    BAD: program('BAD', {
      data: 'COPY ABSENT.\n01 R. 05 A PIC Q.',
      procedure: `MOVE TO.
CALL 'NEXT'.
EXEC SQL SELECT EXTRACT(DAY FROM D) INTO :A FROM S.T X, U JOIN V ON 1 = 1 WHERE B IN (SELECT C FROM W) END-EXEC`,
    }),
    JOB: jcl(
      `//JOB JOB
//A EXEC GONE
//B EXEC PGM=IKJEFT01
//X DD NONSENSE=1
//SYSTSIN DD *
 RUN PROGRAM(BAD) PLAN(P)
//C EXEC PGM=SYNCSORT
//SYSIN DD DSN=A.CNTL(CARDS),DISP=SHR`,
    ),
    SYNC: jcl('//SYNC JOB\n//C EXEC PGM=SYNCSORT'),
  });
  expect(rows('links', LINK)).toEqual(expect.arrayContaining(['BAD calls NEXT', 'JOB.B runs BAD']));
  expect(rows('links', 'relation to_name').filter((row) => /^reads \w$/.test(row))).toEqual([
    'reads T',
    'reads U',
    'reads V',
    'reads W',
  ]);
  expect(rows('missing', 'kind name')).toEqual(['program NEXT', 'copybook ABSENT', 'procedure GONE', 'control CARDS']);
  expect(rows('members', 'name status has_gaps')).toEqual(['BAD blocked 1', 'JOB blocked 1', 'SYNC converts 0']);
});
