import { expect, test } from 'vitest';
import { applyEdits } from '../base/diagnostic.ts';
import { addIds } from './add-ids.ts';

test.each([
  ['<Page><!-- c --><p>a</p></Page>', '<Page id="*"><!-- c --><p id="*">a</p></Page>'],
  ['<Page id="mine"><hr id=""/></Page>', '<Page id="mine"><hr id="*"/></Page>'],
  ['<img src="a"/>', '<img id="*" src="a"/>'],
  ['<figure><img src="a"/></figure>', '<figure><img src="a"/></figure>'],
  ['<ul><li>a</li></ul>', '<ul><li>a</li></ul>'],
  ['<extension><label><p/></label></extension>', '<extension><label><p/></label></extension>'],
])('%s', (source, expected) => {
  const withIds = applyEdits(source, addIds(source));
  expect(withIds.replaceAll(/[\da-f-]{36}/g, '*')).toBe(expected);
});
