import { expect, test } from 'vitest';
import { decode, encodeObject, encodeXml, toXml } from '../../module-wbxml/index.ts';
import type { Diagnostic } from '../../module-wbxml/index.ts';

const offers = (diagnostics: Diagnostic[]) =>
  diagnostics
    .filter(({ severity }) => severity === 'warning')
    .map(({ message }) => /Did you mean ([\w-]+)/.exec(message)?.[1]);

test.each([
  ['<Foldersync><SyncKey>0</SyncKey></Foldersync>', ['FolderSync']],
  ['<ItemOperation/>', ['ItemOperations']],
  ['<SI><indication/></SI>', ['si']],
  ['<SyncML><SyncHdr><Sessionid/></SyncHdr></SyncML>', ['SessionID']],
  ['<si><indication si-expire="x" own="y"/></si>', ['si-expires']],
  ['<settings><volume>3</volume></settings>', []],
  ['<xml/>', []],
  ['<shelf><jar n="1">tea</jar></shelf>', []],
])('a name that is nearly known is written, with a warning: %s', (xml, expected) => {
  const { bytes, diagnostics } = encodeXml(xml);
  expect(bytes).not.toBeNull();
  expect(offers(diagnostics)).toEqual(expected);
});

test('so is the root of an object, but not if no language was asked for', () => {
  const object = { Foldersync: { SyncKey: 0 } };
  expect(offers(encodeObject(object).diagnostics)).toEqual(['FolderSync']);
  expect(encodeObject(object, { language: 'none' }).diagnostics).toEqual([]);
});

const textIn = (xml: string) => Buffer.from(encodeXml(xml).bytes!).toString('latin1');

test.each([
  (text: string) => `<SendMail>\r\n<Mime>${text}</Mime>\r\n</SendMail>`,
  (text: string) => `<SyncML>\r\n<Data>${text}</Data>\r\n</SyncML>`,
  (text: string) => `<SyncML><Data><![CDATA[${text}]]></Data></SyncML>`,
])('a mail or a vCard keeps its line ends: %#', (wrap) => {
  for (const text of ['BEGIN:VCARD\r\nEND:VCARD\r\n', 'one\ntwo']) {
    expect(textIn(wrap(text))).toContain(text);
    const decoded = toXml(decode(encodeXml(wrap(text)).bytes!).document);
    expect(textIn(decoded)).toContain(text);
    expect(textIn(decoded.replaceAll('\n', '\r\n'))).not.toContain('\r\r');
  }
});

test('other text is read by the rules of XML', () => {
  expect(textIn('<Sync><Subject>one\r\ntwo</Subject></Sync>')).toContain('one\ntwo');
});
