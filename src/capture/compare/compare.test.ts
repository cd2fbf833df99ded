import { expect, test } from 'vitest';
import { decode, encodeXml } from '../../module-wbxml/index.ts';
import { compareDocuments } from './compare.ts';

const read = (xml: string, options = {}) => decode(encodeXml(xml, options).bytes!).document;

function differences(before: string, after: string) {
  return compareDocuments(read(before), read(after)).map(
    (found) => `${found.kind} ${found.path}: ${found.before ?? ''} > ${found.after ?? ''}`,
  );
}

const add = (id: string, rest = '') => `<Add><ServerId>${id}</ServerId>${rest}</Add>`;
const sync = (body: string) => `<Sync xmlns="AirSync">${body}</Sync>`;

test('the encoding makes no difference', () => {
  const xml = '<list><item b="2" a="1">long enough</item><item>long enough</item></list>';
  const other = read(xml.replace('b="2" a="1"', 'a="1" b="2"'), { stringTable: false });
  expect(compareDocuments(read(xml), other)).toEqual([]);
});

test('values, attributes and elements are told by path', () => {
  expect(
    differences('<a x="1" y="2"><b>1</b><c/></a>', '<a x="3"><b>2</b><d><e>5</e><f/></d></a>'),
  ).toEqual([
    'changed /a/@x: 1 > 3',
    'removed /a/@y: 2 > ',
    'changed /a/b: 1 > 2',
    'removed /a/c:  > ',
    'added /a/d:  > e 5, f',
  ]);
});

test('an item is followed by its id when others come and go around it', () => {
  const before = sync(add('1') + add('2', '<Status>1</Status>') + add('3'));
  const after = sync(add('2', '<Status>8</Status>') + add('3') + add('4'));
  expect(differences(before, after)).toEqual([
    'removed /Sync/Add[1]: ServerId 1 > ',
    'changed /Sync/Add[1]/Status: 1 > 8',
    'added /Sync/Add[3]:  > ServerId 4',
  ]);
});

test('another order, namespace or root is a difference', () => {
  expect(differences('<a><b/><c/></a>', '<a><c/><b/></a>')).toHaveLength(2);
  expect(differences(sync('<Status/>'), sync('<Status xmlns="Ping"/>'))).toHaveLength(2);
  expect(differences('<a/>', '<b/>')).toEqual(['removed /a:  > ', 'added /b:  > ']);
});

test('text among elements, binary data and nested documents are compared', () => {
  expect(differences('<p>a<br/>b</p>', '<p>a<br/>c</p>')).toEqual(['changed /p/#text[2]: b > c']);
  expect(differences('<p><?wbxml-opaque AAE=?></p>', '<p><?wbxml-opaque AAI=?></p>')).toEqual([
    'changed /p: [opaque AAE=] > [opaque AAI=]',
  ]);
  const device = (model: string) =>
    `<SyncML xmlns="SYNCML:SYNCML1.2"><Data><DevInf xmlns="syncml:devinf"><Mod>${model}</Mod></DevInf></Data></SyncML>`;
  expect(differences(device('A'), device('B'))).toEqual(['changed /SyncML/Data/DevInf/Mod: A > B']);
});

test('thousands of changed items are still compared one with one', () => {
  const items = (status: number) =>
    sync(
      Array.from({ length: 3000 }, (_, id) => add(`${id}`, `<Status>${status}</Status>`)).join(''),
    );
  const found = differences(items(1), items(8));
  expect(found).toHaveLength(3000);
  expect(found[2999]).toBe('changed /Sync/Add[3000]/Status: 1 > 8');
});
