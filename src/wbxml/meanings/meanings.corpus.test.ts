import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decode, encodeXml } from '../../module-wbxml/index.ts';
import { corpusBytes, corpusFiles, corpusPath, corpusText } from '../../testing/corpus.ts';
import { Kind } from '../tokens.ts';
import { explainValue, findFailures, valueProblems } from './index.ts';

const hasTables = existsSync(corpusPath('../spec/values.tsv'));

function rowsOf(path: string) {
  const lines = hasTables ? corpusText(path).trim().split('\n').slice(1) : [];
  return lines.map((line) => line.split('\t'));
}

/** A message whose last element holds the value, in the context of a row. */
function messageFor(language: string, context: string, element: string, value: string) {
  if (language === 'syncml') {
    return `<SyncML><${context}><Data>${value}</Data></${context}></SyncML>`;
  }
  const [path, direction] = context.split(' ');
  const [root, parent = '.'] = path.replace('*', 'Sync').split('/');
  const name = element.replace('*', 'ComposeMail');
  const own = direction === '(response)' ? '<Status>1</Status>' : '';
  const leaf = `<${name}>${value}</${name}>`;
  return `<${root}>${own}${parent === '.' ? leaf : `<${parent}>${leaf}</${parent}>`}</${root}>`;
}

function explainLast(xml: string) {
  const { document } = decode(encodeXml(xml).bytes!);
  const last = document.tokens.kind.subarray(0, document.tokens.count).lastIndexOf(Kind.Tag);
  return { explained: explainValue(document, last), failures: findFailures(document) };
}

describe.skipIf(!hasTables)('the published values', () => {
  test('each has a meaning of its kind, and the errors are the failures', () => {
    const rows = rowsOf('../spec/values.tsv').filter(([, context]) => context !== 'HTTP');
    expect(rows.length).toBeGreaterThan(600);
    for (const row of rows) {
      const [language, context, element, value, , kind] = row;
      const { explained, failures } = explainLast(messageFor(language, context, element, value));
      expect(explained, row.join(' ')).toMatchObject({ value, kind });
      expect(explained!.meaning, row.join(' ')).not.toMatch(/known (status|kind|state)/);
      expect(failures).toEqual(kind === 'error' ? [explained] : []);
    }
  });

  test.each(rowsOf('captures/eas/timezones.tsv'))('time zone %#', (base64, expected) => {
    const { explained } = explainLast(messageFor('activesync', '*', 'Calendar:Timezone', base64));
    const facts = (text: string) => text.match(/UTC[-+][\d:]+|\w+ Sunday of \w+|\d\d:00|no day/g);
    expect(facts(explained!.meaning)).toEqual(facts(expected));
    expect(explained!.warning).toBeUndefined();
  });

  test('no value in the real ActiveSync messages is taken for odd or unknown', () => {
    for (const path of corpusFiles('wbxml/activesync', '.wbxml')) {
      const problems = valueProblems(decode(corpusBytes(path)).document);
      const doubted = problems.filter(
        ({ rule, message }) => rule !== 'failure' || /known status/.test(message),
      );
      expect(doubted, path).toEqual([]);
    }
  });
});
