import { dropFile, expect, paste, test } from './app.ts';
import {
  byte,
  dump,
  input,
  nextCapture,
  openInspect,
  openView,
  row,
  selectedRow,
  tree,
  xmlBox,
} from './inspector.ts';

/** A Sync of nothing but short elements, so that it has as many rows as its size allows. */
function largeCapture(size: number) {
  const item = Buffer.from('\x4b\x03key\x00\x01', 'latin1');
  const items = Buffer.alloc(size - (size % item.length), item);
  const last = Buffer.from('\x4e\x03last\x00\x01\x01', 'latin1');
  return Buffer.concat([Buffer.from('03016a0045', 'hex'), items, last]);
}

test('a large capture stays usable', async ({ page }) => {
  await test.step('a long paste is decoded without going into the text box', async () => {
    await openInspect(page, '03 01 6A 00 00 0E 05');
    await openView(page, 'XML');
    await expect(xmlBox(page)).toContainText('Provision');
    // Notes whether the last capture's XML is ever shown beside this one.
    await page.evaluate(() => {
      new MutationObserver(() => {
        const textOf = (selector) => document.querySelector(selector)?.textContent ?? '';
        const isLarge = /Reading 4.0 MB|2,097,\d+ bytes/.test(textOf('.bytes-pane'));
        if (isLarge) window.showsLast ||= textOf('.decoded-pane').includes('Provision');
      }).observe(document.body, { subtree: true, childList: true });
    });
    await input(page).press('ControlOrMeta+a');
    await paste(page, largeCapture(2 ** 21).toString('hex'));
    await expect(xmlBox(page)).toContainText('SyncKey');
    expect(await page.evaluate(() => window.showsLast)).toBe(false);
    await openView(page, 'Tree');
    await expect(row(page, 'SyncKey').first()).toBeVisible();
    await expect(input(page)).toHaveAttribute('placeholder', /4\.0 MB/);
    await page.getByRole('searchbox').fill('last');
    await expect(selectedRow(page)).toContainText('Status');
    await page.getByRole('searchbox').clear();
  });

  await test.step('a 10 MB capture scrolls to its last byte, row and token', async () => {
    const capture = largeCapture(10 * 2 ** 20);
    await nextCapture(page);
    await dropFile(page, 'large.wbxml', capture);
    await expect(row(page, 'SyncKey').first()).toBeVisible();
    expect(await tree(page).getByRole('treeitem').count()).toBeLessThan(200);

    const scrollToEnd = (list: Element) => list.scrollTo({ top: list.scrollHeight });
    await dump(page).getByRole('group').evaluate(scrollToEnd);
    await expect(byte(page, capture.length - 1)).toBeInViewport({ ratio: 0.99 });
    await tree(page).evaluate(scrollToEnd);
    await expect(row(page, 'Status')).toBeInViewport({ ratio: 0.99 });

    await page.getByLabel('Go to offset').fill('7000005');
    await page.keyboard.press('Enter');
    await expect(byte(page, 7_000_005)).toBeInViewport();
    await expect(selectedRow(page)).toBeInViewport({ ratio: 0.99 });
    await tree(page).hover();
    await page.mouse.wheel(0, 40);
    await expect(selectedRow(page)).toBeInViewport();

    await openView(page, 'Tokens');
    await page.getByRole('listbox').press('End');
    await expect(page.getByRole('option', { name: /end of Sync$/ })).toBeInViewport({
      ratio: 0.99,
    });
  });
});
