import { expect, test } from 'vitest';
import { openCapture, query } from '../../worker/services/inspect.ts';
import { EXAMPLES } from './examples.ts';

test.each([
  ['A phone that stopped syncing', '<Status>3</Status>', ['failure']],
  ['ActiveSync mail', 'Field trip on Friday</Subject>', []],
  ['SyncML with a nested document', '<Mod>Pocket 3</Mod>', []],
  ['WAP push', 'href="http://www.example.org/voicemail"', []],
  ['WML deck', 'href="forecast?q=$(town:escape)"', []],
  ['People', '<place>San Francisco</place>', []],
  ['A changed byte', '<Status>1</Status>', ['unexpected-token']],
  ['A cut capture', 'inbox:77', ['capture-cut', 'truncated']],
])('the example "%s" decodes', (name, xml, rules) => {
  const { problems } = openCapture(
    name,
    EXAMPLES.find((example) => example.name === name)!,
  );
  expect(problems.filter(({ severity }) => severity !== 'info').map(({ rule }) => rule)).toEqual(
    rules,
  );
  expect(query('write', ['xml'])?.answer).toContain(xml);
});
