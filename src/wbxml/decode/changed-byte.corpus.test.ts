import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decode } from '../../module-wbxml/index.ts';
import { corpusBytes, corpusFiles, hasCorpus } from '../../testing/corpus.ts';
import { problemsOf } from '../testing/helpers.ts';
import { Kind } from '../tokens.ts';
import { headerlessLanguages } from './detect.ts';

const captures = corpusFiles('wbxml/activesync', '.wbxml').filter((path) =>
  path.includes('/capture-'),
);

const problemsIn = (bytes: Uint8Array) =>
  decode(bytes).diagnostics.filter(({ severity }) => severity !== 'info');

const soundFiles = (language: string) =>
  corpusFiles(`wbxml/${language}`, '.wbxml').filter((path) => !problemsIn(corpusBytes(path))[0]);

describe.skipIf(!hasCorpus)('real captures', () => {
  // Changes that leave a sound document, which nothing can find, count as misses.
  test.each([
    ['ActiveSync', 0.9, captures],
    ['SyncML', 0.85, soundFiles('syncml11')],
    ['provisioning', 0.75, soundFiles('prov10')],
    ['Wireless Village', 0.7, soundFiles('csp11')],
    ['WML', 0.65, soundFiles('wml13')],
  ])(
    'with one token byte of %s changed, the share placed is at least %d',
    (_name, share, paths) => {
      const numRuns = Math.ceil((paths === captures ? 2400 : 400) / paths.length);
      let placed = 0;
      for (const [seed, path] of paths.entries()) {
        const bytes = corpusBytes(path);
        const { tokens } = decode(bytes).document;
        const first = tokens.kind.findIndex((kind) => kind > Kind.TableEntry);
        const change = fc.noBias(
          fc.tuple(
            fc.integer({ min: first, max: tokens.count - 1 }),
            fc.integer({ min: 1, max: 255 }),
          ),
        );
        for (const [token, flipped] of fc.sample(change, { seed, numRuns })) {
          const at = tokens.from(token);
          const problems = problemsIn(bytes.with(at, bytes[at] ^ flipped));
          if (problems[0]?.from === at) placed++;
          expect(problems.filter(({ message }) => message.includes('cut short'))).toEqual([]);
        }
      }
      expect(placed / (paths.length * numRuns)).toBeGreaterThanOrEqual(share);
    },
  );

  test('a cut is never taken for a changed byte', () => {
    for (const path of captures) {
      const bytes = corpusBytes(path);
      for (let length = Math.max(bytes.length - 100, 0); length < bytes.length; length++) {
        const errors = problemsIn(bytes.subarray(0, length)).filter(
          (each) => each.severity === 'error',
        );
        expect(errors, path).toMatchObject([{ rule: 'truncated', from: length }]);
      }
    }
  });

  test.each(corpusFiles('captures/eas', '.wbxml'))('%s reads in full', (path) => {
    const bytes = corpusBytes(path);
    const [language] = headerlessLanguages(bytes);
    const { document, diagnostics } = decode(bytes, { language, header: language === undefined });
    expect(document.language.id).toBe('activesync');
    expect(problemsOf(diagnostics)).toEqual([]);
  });

  test.each([
    [196, 0xff],
    [677, 0x83],
  ])('the guess survives a change at byte %i', (at, byte) => {
    const bytes = corpusBytes('wbxml/activesync/capture-013.wbxml').with(at, byte);
    expect(decode(bytes).document.language.id).toBe('activesync');
    expect(decode(bytes.subarray(0, -7)).document.language.id).toBe('activesync');
    expect(problemsIn(bytes)[0].from).toBe(at);
  });
});
