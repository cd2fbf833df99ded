// Runs the examples in README.md and docs/ against the built package.
//
// js       An ES module that must run. `// => text` after a console.log is what it must print.
// xml      OboXML that must compile.
// console  Each `$ ` line is run by the shell, and must print the lines below it. `$ cat NAME`
//          instead writes those lines to a file, for the commands after it on the same page.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';

const COMMAND = resolve('dist/lib/cli/main.js');
const FENCE = /^( *)```(\w*).*\n([^]*?)^\1```$/gm;
const CLAIM = /\/\/ => ?(.*(?:\n\s*\/\/ {2,}.*)*)/g;

const RECORDER = `
  import { appendFileSync as appendToLog } from 'node:fs';
  import { format as formatForLog } from 'node:util';
  function recordLog(offset, ...values) {
    appendToLog('log-' + offset, formatForLog(...values) + '\\n');
  }`;

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

function blocksOf(markdown: string) {
  return Array.from(markdown.matchAll(FENCE), ({ 1: indent, 2: language, 3: code, index }) => ({
    language,
    code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
    line: markdown.slice(0, index).split('\n').length,
  }));
}

function node(folder: string, args: string[], input?: string) {
  const options = { cwd: folder, input, encoding: 'utf8', timeout: 60_000 } as const;
  const { status, stderr } = spawnSync(process.execPath, args, options);
  expect(status, stderr).toBe(0);
}

function runModule(code: string, folder: string) {
  // Each console.log is known by its offset, and a claim belongs to the last one before it.
  const recorded = code.replaceAll('console.log(', (_, offset: number) => `recordLog(${offset}, `);
  const own = fs.mkdtempSync(join(folder, 'module-'));
  fs.writeFileSync(join(own, 'example.mjs'), recorded + RECORDER);
  node(own, ['example.mjs']);

  for (const { 1: claim, index } of code.matchAll(CLAIM)) {
    const log = join(own, `log-${code.lastIndexOf('console.log(', index)}`);
    const printed = fs.existsSync(log) ? fs.readFileSync(log, 'utf8') : '(nothing was printed)';
    expect(oneLine(printed)).toBe(oneLine(claim.replace(/\n\s*\/\//g, '')));
  }
}

function runSession(session: string, folder: string) {
  expect(session).toMatch(/^\$ /);
  for (const step of session.split(/^\$ /m).slice(1)) {
    const [command] = step.split('\n', 1);
    const shown = step.slice(command.length + 1);
    const file = /^cat ([\w.-]+)$/.exec(command)?.[1];
    if (file && !fs.existsSync(join(folder, file))) {
      fs.writeFileSync(join(folder, file), shown);
      continue;
    }
    const script = `draftwire() { "$NODE" "$COMMAND" "$@"; }; exec 2>&1; ${command}`;
    const env = { ...process.env, NODE: process.execPath, COMMAND };
    const options = { cwd: folder, env, encoding: 'utf8', timeout: 60_000 } as const;
    expect(spawnSync('sh', ['-c', script], options).stdout.trimEnd(), command).toBe(
      shown.trimEnd(),
    );
  }
}

const RUNNERS = new Map([
  ['js', runModule],
  ['console', runSession],
  ['xml', (code: string, folder: string) => node(folder, [COMMAND, 'compile', '-'], code)],
]);

function leadsSomewhere(page: string, target: string) {
  const [file, anchor] = target.split('#');
  const path = file ? join(dirname(page), file) : page;
  if (!anchor || !fs.existsSync(path)) return fs.existsSync(path);
  const anchorOf = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const headings = fs.readFileSync(path, 'utf8').match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map(anchorOf).includes(anchor);
}

const manual = fs.readdirSync('docs', { recursive: true, encoding: 'utf8' });
const pages = ['README.md', ...manual.map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith('.md'),
);

for (const page of pages) {
  test(`the examples and links in ${page} work`, () => {
    const markdown = fs.readFileSync(page, 'utf8');
    const folder = fs.mkdtempSync(join(tmpdir(), 'draftwire-docs-'));
    try {
      fs.mkdirSync(join(folder, 'node_modules'));
      fs.symlinkSync(resolve(), join(folder, 'node_modules', 'draftwire'), 'junction');
      for (const { language, code, line } of blocksOf(markdown)) {
        try {
          RUNNERS.get(language)?.(code, folder);
        } catch (cause) {
          throw new Error(`The ${language} example at ${page}:${line} fails.`, { cause });
        }
      }
    } finally {
      fs.rmSync(folder, { recursive: true });
    }

    const prose = markdown.replace(FENCE, '').replace(/`[^`\n]*`/g, '');
    const targets = Array.from(prose.matchAll(/\]\(([^):]+)\)/g), ([, target]) => target);
    expect(targets.filter((target) => !leadsSomewhere(page, target))).toEqual([]);
  });
}
