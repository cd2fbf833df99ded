import { describe, expect, test } from 'vitest';
import { readXml } from '../../xml/read.ts';
import { ELEMENTS } from '../schema/index.ts';
import { complete } from './complete.ts';
import { MOST_IDS_LISTED } from './ids.ts';
import { elementTemplate } from './template.ts';
import { withCursor, write } from './testing/cursor.ts';
import { LESSON } from './testing/lesson.ts';
import { TEXT_ELEMENTS } from './text-elements.ts';

function labels(marked: string, isAsked = false): string[] {
  const { tree, cursor } = withCursor(marked);
  return [...new Set(complete(tree, cursor, isAsked)?.options.map(({ label }) => label))];
}

function accept(marked: string, wanted: string, isAsked = false): string {
  const { source, tree, cursor } = withCursor(marked);
  const { from, options } = complete(tree, cursor, isAsked)!;
  const { label, text, template, replacesAfter = 0 } = options.find((o) => o.label === wanted)!;
  return write(source, { from, to: cursor + replacesAfter, template: template ?? text ?? label });
}

const withAction = (type: string) =>
  LESSON.replace('assessment:startAttempt"><value id="quiz"', `${type}"><value id="‸"`);

describe('offers exactly', () => {
  test.each([
    ['<‸', 'ObojoboDraftDoc'],
    ['<Content><‸</Content>', 'Page triggers objectives'],
    ['<Content><Pa‸\n<Page/></Content>', 'Page triggers objectives'],
    ['<Content><triggers/><‸</Content>', 'Page objectives'],
    ['<QuestionBank><‸</QuestionBank>', 'Question QuestionBank extension triggers objectives'],
    ['<Module><Content/><‸</Module>', 'Content Assessment triggers objectives'],
    ['<Module><‸<Content/></Module>', 'Content Assessment triggers objectives'],
    ['<Assessment><‸<QuestionBank/></Assessment>', 'Page scoreActions rubric triggers objectives'],
    ['<MCChoice><MCAnswer/><‸</MCChoice>', 'MCFeedback triggers objectives'],
    ['<Question><p/><MCAssessment/><‸</Question>', 'solution triggers objectives'],
    [
      '<ObojoboDraft.Sections.Content><‸',
      '/ObojoboDraft.Sections.Content Page triggers objectives',
    ],
    ['<p>a <u><‸</u></p>', 'b i a latex code sup sub q del color'],
    ['<table><tr><‸</tr></table>', 'td th'],
    ['<extension><problem><‸</problem></extension>', 'multiplechoiceresponse'],
    ['<Page><p>a</‸', 'p'],
    ['<Page><HTML html="<div>"/></P‸', 'Page'],
    ['<MCChoice ‸', 'score id title'],
    ['<Content><Page id="a" t‸\n<Page/></Content>', 'title'],
    ['<HTML html="<b>1 < 2</b>" ‸/>', 'id title align'],
    ['<ul ‸></ul>', ''],
    ['<action type="viewer:alert"><value ‸/></action>', 'message title'],
    ['<action type="viewer:scrollToTop"><value animateScroll="‸"/></action>', 'true'],
    ['<QuestionBank select="‸"/>', 'sequential random random-unseen'],
    ['<QuestionBank select="ra‸>\n<Question title="a"/>', 'sequential random random-unseen'],
    ['<ActionButton><triggers><trigger type="‸"/>', 'onClick onMount onUnmount'],
    ['<Content><Page><triggers><trigger type="‸"/>', 'onNavEnter onNavExit onMount onUnmount'],
    ['<solution><Page><triggers><trigger type="‸"/>', 'onMount onUnmount'],
    ['<listStyles><type>o‸</type></listStyles>', 'ordered unordered'],
    [withAction('nav:goto'), 'moon quiz'],
    [withAction('assessment:endAttempt'), 'quiz'],
    [withAction('focus:component'), 'moon note why quiz'],
    [LESSON.replace('start="moon"', 'start="‸"'), 'moon quiz'],
    ['<Page><p>{{‸</p></Page>', ''],
    ['<Page>‸</Page>', ''],
    ['<Page id="a"‸></Page>', ''],
    ['<Page><!-- <‸ --></Page>', ''],
    ['<HTML html="<‸"/>', ''],
    ['<constructor ‸/>', ''],
  ])('case %#', (marked, expected) => {
    expect(labels(marked).join(' ')).toBe(expected);
  });
});

test('leaves out a table where Obojobo would crash on it', () => {
  expect(labels('<Page><‸</Page>')).toContain('table');
  expect(labels('<solution><Page><‸</Page></solution>')).not.toContain('table');
});

test('among very many ids, finds those that match what is typed', () => {
  const pages = Array.from({ length: 999 }, (_, index) => `<Page id="p${index}"/>`).join('');
  const module = (start: string) => `<Module start="${start}"><Content>${pages}</Content></Module>`;
  expect(labels(module('‸'))).toHaveLength(MOST_IDS_LISTED);
  expect(labels(module('p998‸'))).toEqual(['p998']);
});

describe('writes', () => {
  test.each([
    ['<Page><‸</Page>', 'p', '<Page><p></p></Page>'],
    ['<Page><You‸></Page>', 'YouTube', '<Page><YouTube videoId=""/></Page>'],
    ['<Page><h‸x id="a"/></Page>', 'hr', '<Page><hr id="a"/></Page>'],
    ['<Page><u‸', 'ul', '<Page><ul>\n  <li></li>\n</ul>'],
    ['<p>a <‸word</p>', 'a', '<p>a <a href=""></a>word</p>'],
    ['<Page></‸', 'Page', '<Page></Page>'],
    ['<Page></P‸g>', 'Page', '<Page></Page>'],
    ['<Page ti‸>', 'title', '<Page title="">'],
    ['<Page ti‸tel="a">', 'title', '<Page title="a">'],
    ['<Page ‸id="a">', 'title', '<Page title="" id="a">'],
    ['<Break width="n‸ormal"/>', 'large', '<Break width="large"/>'],
    ['<Break width=‸/>', 'large', '<Break width="large"/>'],
    ['<Break width="‸/>', 'large', '<Break width="large"/>'],
    ['<IFrame controls="zoom,re‸"/>', 'reload', '<IFrame controls="zoom,reload"/>'],
    [
      '<mod attemptCondition="[2,‸]"/>',
      '$last_attempt',
      '<mod attemptCondition="[2,$last_attempt]"/>',
    ],
    ['<action type="‸"/>', 'nav:next', '<action type="nav:next"/>'],
    ['<action type="‸"/>', 'nav:goto', '<action type="nav:goto">\n  <value id=""/>\n</action>'],
    ['<action type="‸"><value/></action>', 'nav:goto', '<action type="nav:goto"><value/></action>'],
    [
      '<Module start="‸"><Assessment id="a&amp;b"/></Module>',
      'a&b',
      '<Module start="a&amp;b"><Assessment id="a&amp;b"/></Module>',
    ],
    [
      '<Assessment><Page><p>{{ass‸}}',
      'assessment:attemptsTaken',
      '<Assessment><Page><p>{{assessment:attemptsTaken}}',
    ],
  ])('%s with %s', (marked, label, expected) => {
    expect(accept(marked, label)).toBe(expected);
  });

  test('a whole tag when asked where none is begun', () => {
    expect(accept('<Page>h‸</Page>', 'hr', true)).toBe('<Page><hr/></Page>');
    expect(accept('<p>so‸</p>', 'b', true)).toBe('<p>so<b></b></p>');
  });
});

test('the editor’s list of text elements agrees with the schema', () => {
  // These take their place from an element around them, or hold no text that learners see.
  const exempt = ['type', 'solution', 'choicehint', 'demandhint'];
  const holders = [...ELEMENTS.values()].filter(
    ({ name, text, category }) =>
      text !== 'none' && category !== 'inline' && !exempt.includes(name),
  );
  expect(new Set(holders.map(({ name }) => name))).toEqual(TEXT_ELEMENTS);
});

test('every element is written well-formed', () => {
  const templates = [...ELEMENTS.values()].map(elementTemplate);
  expect(templates.flatMap((template) => readXml(template).diagnostics)).toEqual([]);
});
