import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { findOnPath } from '../../.ci/programs.js';
import { temporaryFile } from '../inputs/file.ts';
import { generateMarkdown, generateQti } from '../inputs/lesson.ts';
import { builtPath, convert } from '../library.ts';
import { interleaved } from '../measure.ts';
import { runProgram } from '../peers.ts';
import { grown, speedRatio, type Result } from '../results.ts';

const COMMAND = builtPath('lib/cli/main.js');

async function importWhole(content: Uint8Array): Promise<void> {
  const { xml, diagnostics } = await convert.importDocument(content);
  assert(xml !== null && diagnostics.length === 0);
}

/** pandoc writes HTML, and leaves formulas as LaTeX, as we do. */
async function* againstPandoc(
  what: string,
  file: string,
  format: string,
  atLeast: number,
): AsyncGenerator<Result> {
  const content = readFileSync(file);
  const { library, command, peer } = await interleaved({
    library: () => importWhole(content),
    command: () => runProgram(process.execPath, [COMMAND, 'import', file]),
    peer: () => runProgram('pandoc', ['-f', format, '-t', 'html', '--katex', '-o', devNull, file]),
  });
  yield speedRatio(`import ${what}, against pandoc`, { ours: library, peer }, atLeast);
  yield speedRatio('the same as a command, with Node starting', { ours: command, peer });
}

export async function* importing(): AsyncGenerator<Result | string> {
  const [hundred, thousand] = [generateQti(100), generateQti(1000)];
  const { usual, tenfold } = await interleaved({
    usual: () => importWhole(hundred),
    tenfold: () => importWhole(thousand),
  });
  yield grown('import 1,000 questions from QTI, against 100', usual, tenfold, 'ms');

  if (!findOnPath('pandoc')) return yield 'pandoc is not installed';
  const markdown = temporaryFile(generateMarkdown(({ length }) => length >= 1e6));
  yield* againstPandoc('1 MB of Markdown', markdown, 'markdown', 3);

  const pages = temporaryFile(generateMarkdown((_text, sections) => sections === 100));
  runProgram('pandoc', ['-f', 'markdown', '-o', `${pages}.docx`, pages]);
  yield* againstPandoc('a .docx of 100 pages', `${pages}.docx`, 'docx', 1);
}
