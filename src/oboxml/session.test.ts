import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../base/limits.ts';
import { fuzzOptions } from '../testing/fuzz.ts';
import { check, checkCompilation } from './check/index.ts';
import { compile } from './compile/index.ts';
import { FRAGMENTS, inRoot, MODULE } from './compile/testing/documents.ts';
import { CompileSession } from './session.ts';

function pagesOf({ draft }) {
  const [content, assessment] = draft.children;
  const [firstPage, bank] = assessment.children;
  const scorePages = assessment.content.scoreActions.map(({ page }) => page);
  return [...content.children, firstPage, ...bank.children, ...scorePages];
}

/** The positions of the pages that are new objects after these versions of the module. */
function renewedBy(...versions) {
  const session = new CompileSession({ generateIds: true });
  const before = pagesOf(session.update(MODULE));
  const after = pagesOf(versions.map((version) => session.update(version)).at(-1));
  expect(new Set(after).size).toBe(after.length);
  return [...after.keys()].filter((index) => !before.includes(after[index]));
}

const withCaption = (caption) => MODULE.replace('>Sun<', `>${caption}<`);

test.each([
  ['typing in a page', [withCaption('Suns')], [1]],
  ['typing outside the pages', [MODULE.replace('Tides', 'Waves')], []],
  ['typing a tag', ['Sun<', 'Sun<b', 'Sun<b>', 'Sun<b></b>'].map(withCaption), [1]],
  ['two distant edits at once', [MODULE.replace('Pull', 'Tug').replace('Passed', 'Done')], [0, 7]],
  ['a page left open, then undone', [MODULE.replace('</Page>', ''), MODULE], []],
  ['a comment over pages, then undone', [withCaption('<!--').replace('Passed', '-->'), MODULE], []],
  ['an error, then undone', [withCaption('<Txt/>'), MODULE], []],
  ['clearing the text, then undone', ['', MODULE], []],
  ['a copy of a page', [MODULE.replace(/<Page id="sun">.*?<\/Page>/s, '$&$&')], [2]],
])('%s renews only the pages that it changes', (_name, versions, renewed) => {
  expect(renewedBy(...versions)).toEqual(renewed);
});

function expectAsFromScratch(session, source) {
  const result = session.update(source);
  const fresh = compile(source);
  const middle = source.length >> 1;
  const summary = ({ draft, diagnostics, sourceMap }) => [
    draft,
    diagnostics,
    sourceMap.pathAt(middle),
  ];
  expect(JSON.stringify(summary(result))).toBe(JSON.stringify(summary(fresh)));
  expect(checkCompilation(result)).toEqual(check(source));
}

test('an unchanged page is judged by its new surroundings', () => {
  const page = '<Page><p>{{assessment:attemptsTaken}}</p><table><tr><td/></tr></table></Page>';
  const deep = LIMITS.oboxmlDepth - 4;
  const session = new CompileSession();
  for (const [before, after] of [
    ['<Module><Content>', '</Content></Module>'],
    ['<Module><Assessment>', '</Assessment></Module>'],
    [
      '<Assessment><scoreActions><scoreAction for="0">',
      '</scoreAction></scoreActions></Assessment>',
    ],
    ['<Page>', '</Page>'],
    ['<Content>'.repeat(deep - 1), '</Content>'.repeat(deep - 1)],
    ['<Content>'.repeat(deep), '</Content>'.repeat(deep)],
    ['', ''],
  ]) {
    expectAsFromScratch(session, inRoot(before + page + after));
  }
});

test('after any edits, a session gives what compiling and checking from scratch gives', () => {
  const edit = fc.record({
    at: fc.nat(),
    remove: fc.oneof(fc.constant(0), fc.nat(40)),
    insert: fc.constantFrom('', ...FRAGMENTS),
    // Edits between tags, and undoing, keep many versions well-formed.
    isBetweenTags: fc.boolean(),
    undo: fc.nat(2),
  });
  const property = fc.property(fc.array(edit, { minLength: 3, maxLength: 8 }), (edits) => {
    const session = new CompileSession();
    const history = [MODULE];
    checkCompilation(session.update(MODULE));
    for (const { at, remove, insert, isBetweenTags, undo } of edits) {
      history.length = Math.max(1, history.length - undo);
      const text = history.at(-1);
      const from = isBetweenTags ? text.indexOf('>', at % text.length) + 1 : at % text.length;
      history.push(text.slice(0, from) + insert + text.slice(from + remove));
      expectAsFromScratch(session, history.at(-1));
    }
  });
  fc.assert(property, { ...fuzzOptions, numRuns: fuzzOptions.numRuns / 4 });
});
