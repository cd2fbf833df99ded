import { expect, test } from 'vitest';
import { readXml } from '../../xml/read.ts';
import { spanOf } from '../../xml/spans.ts';
import { nameRange, valueRange } from '../../xml/tokens.ts';
import { MODULE } from '../compile/testing/documents.ts';
import { faultyFixes } from './testing/fixes.ts';

const spans = [...readXml(MODULE).document.getElementsByTagName('*')].map((each) => spanOf(each));
const attributes = spans.flatMap(({ startTag }) => startTag.attributes);
const endTags = spans.flatMap(({ endTag }) => endTag ?? []);

const textOf = ({ from, to }) => MODULE.slice(from, to);
const change = ({ from, to }, insert, text = MODULE) =>
  text.slice(0, from) + insert + text.slice(to);
const stutter = (range, text) => change(range, textOf(range) + textOf(range).slice(-1), text);
const misspell = ({ startTag, endTag }) =>
  stutter(nameRange(startTag), endTag ? stutter(nameRange(endTag)) : MODULE);
const unwrap = ({ startTag, endTag }) => change(startTag, '', endTag ? change(endTag, '') : MODULE);

test.each([
  ['an element is removed', spans, (span) => change(span, '')],
  ['an element is repeated', spans, (span) => change(span, textOf(span).repeat(2))],
  ['an element is misspelt', spans, misspell],
  ['an element loses its tags', spans, unwrap],
  ['text is typed before an element', spans, (span) => change(span, `Hi${textOf(span)}`)],
  ['an end tag is removed', endTags, (tag) => change(tag, '')],
  ['an end tag is misspelt', endTags, (tag) => stutter(nameRange(tag))],
  ['an attribute is removed', attributes, (attribute) => change(attribute, '')],
  ['an attribute is misspelt', attributes, (attribute) => stutter(nameRange(attribute))],
  ['a value is misspelt', attributes, (attribute) => stutter(valueRange(attribute))],
  ['a closing quote is removed', attributes, ({ to }) => change({ from: to - 1, to }, '')],
])('every fix is sound when %s', (_name, places, mutate) => {
  const faults = places.flatMap((place) =>
    faultyFixes(mutate(place)).map((fault) => `${textOf(place).slice(0, 24)}: ${fault}`),
  );
  expect([...new Set(faults)]).toEqual([]);
});
