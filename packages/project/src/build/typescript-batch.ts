// Type-checks and emits some of a project's files, in this thread or as a worker's task.
import { join, relative, sep } from 'node:path';
import { Project, ts } from 'ts-morph';
import { listFiles, writeFile } from '../files.js';
import { readLineMap } from '../line-maps.js';
import type { BuildError } from './errors.js';
import { isHandWritten } from './plan.js';
import { writeSourceMaps } from './source-maps.js';
import { COMPILER_OPTIONS, nodeTypes } from './typescript-runtime.js';

export const TOO_DEEP = 'the code is nested too deeply for the TypeScript compiler';

export interface Batch {
  readonly project: string;
  readonly paths: readonly string[];
}

function errorOf(project: string, { file, start = 0, messageText }: ts.Diagnostic): BuildError {
  return {
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    file: file && relative(project, file.fileName).replaceAll(sep, '/'),
    line: file && file.getLineAndCharacterOfPosition(start).line + 1,
  };
}

export default function compile({ project, paths }: Batch): BuildError[] {
  // Node's types take longer to read than a small estate, and only hand-written code uses them.
  const types = listFiles(join(project, 'src')).some((path) => isHandWritten(`src/${path}`)) ? nodeTypes() : {};
  const folders = { rootDir: join(project, 'src'), outDir: join(project, 'dist') };
  const compiler = new Project({ compilerOptions: { ...COMPILER_OPTIONS, ...types, ...folders, sourceMap: true } });
  const sources = paths.map((path) => compiler.addSourceFileAtPath(join(project, path)));
  const program = compiler.getProgram().compilerObject;
  const compileOne = (source: ts.SourceFile, file: string): BuildError[] => {
    const problems = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    if (problems.length > 0) return problems.map((problem) => errorOf(project, problem));
    program.emit(source, (output, text) => {
      if (output.endsWith('.map')) writeSourceMaps(project, output, text, readLineMap(project, 'ts', file));
      else writeFile(output, text);
    });
    return [];
  };
  return paths.flatMap((file, index) => {
    try {
      return compileOne(sources[index]!.compilerNode, file);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return [{ message: TOO_DEEP, file, line: 1 }];
    }
  });
}
