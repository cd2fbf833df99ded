import { expect, test } from 'vitest';
import { decode, encodeXml } from '../../module-wbxml/index.ts';
import { bytesOf } from '../testing/helpers.ts';
import { explainValue, findFailures, valueProblems } from './index.ts';

const read = (xml: string, language?: string) =>
  decode(encodeXml(xml, { language }).bytes!).document;

/** The value just before the last two ENDs. */
function explainLast(xml: string) {
  const document = read(xml);
  return explainValue(document, document.tokens.count - 3);
}

const status = (code: number, more = '') =>
  `<SyncML><Status>${more}<Data>${code}</Data></Status></SyncML>`;

test.each<[string, RegExp[]]>([
  ['<Sync><Status>3</Status></Sync>', [/^Status 3: the sync key was rejected/]],
  ['<MoveItems><Response><Status>3</Status></Response></MoveItems>', []],
  ['<MoveItems><Response><Status>1</Status></Response></MoveItems>', [/no such item/]],
  ['<Ping><Status>2</Status></Ping>', []],
  ['<Ping><Status> 142 </Status></Ping>', [/^Status 142: .*Provision/]],
  ['<Ping><Status>99</Status></Ping>', [/not a known status/]],
  ['<Ping><Status>constructor</Status></Ping>', [/not a known status/]],
  ['<Ping><Status/></Ping>', []],
  [
    '<Sync><Email:Flag><Email:Status>2</Email:Status><Email:Status>142</Email:Status></Email:Flag></Sync>',
    [],
  ],
  [
    '<Sync><Status>1</Status><Responses><Add><Status>6</Status></Add></Responses></Sync>',
    [/convert/],
  ],
  ['<Provision><Policy><Status>3</Status></Policy></Provision>', [/has not applied/]],
  ['<Provision><Policy><Status>3</Status></Policy><Status>1</Status></Provision>', [/PolicyType/]],
  [status(200), []],
  [status(299), []],
  [status(499), [/^Data 499/]],
  [status(401, '<MsgRef>1</MsgRef><Chal/>'), [/usual start of authentication/]],
  [status(401, '<MsgRef>2</MsgRef><Chal/>'), [/not accepted$/]],
  ['<SyncML><Status><Item><Data>404</Data></Item></Status></SyncML>', []],
  ['<shelf><Status>3</Status></shelf>', []],
])('the failures of %s', (xml, expected) => {
  const found = findFailures(read(xml)).map(
    (each) => `${each.element} ${each.value}: ${each.meaning}`,
  );
  expect(found).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test("a flag's state is no result under SynCE's names either", () => {
  const document = read('<Sync><FlagStatus>2</FlagStatus><Status>4</Status></Sync>', 'airsync');
  expect(findFailures(document)).toMatchObject([{ value: '4' }]);
});

test('a failure is a warning on its element, also in a message that is cut short', () => {
  const { document } = decode(bytesOf('H 45 4E 03 "1" 00 03 "2" 00 01 4B 03 "7"'));
  expect(valueProblems(document)).toMatchObject([
    { rule: 'failure', severity: 'warning', from: 5, to: 13 },
  ]);
  expect(valueProblems(document)[0].message).toMatch(/^Status 12: .*FolderSync/);
});

test('sums of days and slots of time are taken apart', () => {
  const days = explainLast('<Sync><Calendar:DayOfWeek>42</Calendar:DayOfWeek></Sync>');
  expect(days?.meaning).toBe('Monday, Wednesday, Friday');
  expect(explainLast('<Sync><MergedFreeBusy>00220</MergedFreeBusy></Sync>')).toMatchObject({
    meaning: 'slots of time: 3 free, 2 busy',
    fields: [
      { name: 'Slots 1 to 2', value: 'free' },
      { name: 'Slots 3 to 4', value: 'busy' },
      { name: 'Slot 5', value: 'free' },
    ],
  });
});

function zone(bias: number, daylightBias: number, standard: number[], daylight: number[]) {
  const bytes = Buffer.alloc(172);
  bytes.writeInt32LE(bias, 0);
  bytes.write('Pacific', 4, 'utf16le');
  standard.forEach((number, index) => bytes.writeUInt16LE(number, 68 + index * 2));
  daylight.forEach((number, index) => bytes.writeUInt16LE(number, 152 + index * 2));
  bytes.writeInt32LE(daylightBias, 168);
  return bytes.toString('base64');
}

const explainZone = (value: string) => explainLast(`<Sync><Timezone>${value}</Timezone></Sync>`);

test('a time zone is read field by field', () => {
  const fields = explainZone(zone(480, -60, [0, 11, 0, 1, 2], [2031, 3, 0, 9, 2, 30]))?.fields;
  expect(fields?.map(({ name, value }) => `${name}: ${value}`)).toEqual([
    'Bias: 480 minutes (UTC-8)',
    'Standard name: Pacific',
    'Standard time starts: the 1st Sunday of November at 02:00',
    'Standard bias: 0 minutes (UTC-8)',
    'Daylight name: none',
    'Daylight time starts: 9 March 2031 at 02:30',
    'Daylight bias: -60 minutes (UTC-7)',
  ]);
  expect(explainZone(zone(0, 0, [], []))).toMatchObject({
    meaning: 'UTC; no daylight time',
    warning: undefined,
  });
});

test.each([
  [zone(0, -60, [], []), /daylight bias of -60 minutes, but no dates/],
  [zone(0, -60, [0, 13, 0, 1], [0, 3, 0, 1]), /does not exist/],
  [zone(0, -60, [0, 10, 0, 1], []), /only one of/],
  ['AAAA', /this one has 3/],
  ['Europe/Paris!', /not base64/],
])('an odd time zone gets a warning: %#', (value, says) => {
  expect(explainZone(value)?.warning).toMatch(says);
});
