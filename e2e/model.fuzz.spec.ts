// Random real actions. After each, all that the page shows, stores and hands out must agree with a
// plain model. `npm run fuzz` runs many rounds from a new seed, and FUZZ_SEED repeats one.
import type { Page } from '@playwright/test';
import fc from 'fast-check';
import { encodeXml } from '../src/module-wbxml/index.ts';
import { applyEdits, check, compile } from '../src/oboxml/index.ts';
import {
  dismissNotices,
  dropFile,
  editor,
  expect,
  moduleMenu,
  openApp,
  region,
  shownJson,
  sourceText,
  test,
} from './app.ts';
import { expectSaved, fromModuleMenu, storedTexts } from './documents-helpers.ts';
import { expectSource } from './editing.ts';

const isLong = process.env.npm_lifecycle_event === 'postfuzz';
const SEED = Number(process.env.FUZZ_SEED ?? (isLong ? Date.now() : 1));
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? (isLong ? 25 : 1));

const PHONE = { width: 390, height: 800 };
const DESKTOP = { width: 1440, height: 900 };
const PANES = ['Source', 'Draft JSON', 'Preview', 'Problems', 'Bytes'];
const TABS_AT_ANY_WIDTH = ['Draft JSON', 'Preview'];

/** Keys are typed at the end of the second line. */
const moduleOf = (words: string) => `<Page>\n<p>${words}\n</p></Page>`;
const withKey = (text: string, key: string) => text.replace('\n</p>', `${key}\n</p>`);

class Model {
  texts: Record<string, string> = {};
  deleted: Record<string, string> = {};
  /** Every text that a module has had. */
  past = new Set<string>();
  undos: string[] = [];
  name = '';
  /** The pane in view, on a phone. */
  pane: string | null = null;

  get text() {
    return this.texts[this.name];
  }

  edit(text: string) {
    if (text !== this.text) this.undos.push(this.text);
    this.past.add(this.text);
    this.texts[this.name] = text;
  }

  open(name: string) {
    if (name !== this.name) this.undos = [];
    this.name = name;
  }
}

const among = <Item>(items: Item[], pick: number) => items[pick % items.length];

async function show(page: Page, model: Model, pane: string) {
  const isTab = model.pane !== null || TABS_AT_ANY_WIDTH.includes(pane);
  if (isTab) await page.getByRole('tab', { name: pane, exact: true }).click();
}

async function press(page: Page, model: Model, ...keys: string[]) {
  await show(page, model, 'Source');
  await editor(page).focus();
  for (const key of keys) await page.keyboard.press(key);
}

const TO_TYPING_PLACE = ['ControlOrMeta+End', 'Home', 'ArrowLeft'];

async function pasteOver(page: Page, model: Model, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await press(page, model, 'ControlOrMeta+a', 'ControlOrMeta+v');
  model.edit(text);
}

async function openFile(page: Page, model: Model, pick: number) {
  const name = `Week ${Object.keys({ ...model.texts, ...model.deleted }).length + 1}`;
  model.texts[name] = moduleOf(`File ${pick}`);
  await dropFile(page, `${name}.xml`, model.texts[name]);
  model.open(name);
}

const ACTIONS: Record<string, (page: Page, model: Model, pick: number) => Promise<unknown>> = {
  async type(page, model, pick) {
    const key = among(['a', 'b', '7', '&'], pick);
    await press(page, model, ...TO_TYPING_PLACE, key);
    model.edit(withKey(model.text, key));
  },

  paste: (page, model, pick) => pasteOver(page, model, moduleOf(`Marée 潮 ${pick}`)),

  async 'paste words that need converting'(page, model, pick) {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), `1 < ${pick}`);
    await press(page, model, ...TO_TYPING_PLACE, 'ControlOrMeta+v');
    model.edit(withKey(model.text, `1 &lt; ${pick}`));
  },

  async 'break the text, and fix it by a click or two'(page, model, pick) {
    await pasteOver(page, model, moduleOf(`Sun & moon & ${pick}`));
    await show(page, model, 'Problems');
    const { fix } = check(model.text)[0];
    await expect(region(page, 'Problems').getByRole('listitem')).toHaveCount(2);
    const button = region(page, 'Problems').getByRole('button', { name: fix.title, exact: true });
    await button.first().click({ clickCount: among([1, 2], pick), delay: 60 });
    model.edit(applyEdits(model.text, fix.edits));
  },

  'break the text': (page, model, pick) => pasteOver(page, model, moduleOf(`Ebb & ${pick}`)),

  async undo(page, model) {
    if (model.undos.length === 0) return;
    await press(page, model, 'ControlOrMeta+z');
    model.past.add(model.text);
    model.texts[model.name] = model.undos.pop();
  },

  async 'restore a version'(page, model, pick) {
    await page.keyboard.press('ControlOrMeta+s');
    await expect(page.getByText('Saved in this browser')).toBeVisible();
    await pasteOver(page, model, moduleOf(`A poor draft ${pick}`));
    await show(page, model, among(PANES, pick));
    await fromModuleMenu(page, 'History');
    const version = await page.getByRole('group', { name: 'Text of this version' }).textContent();
    expect(model.past).toContain(version);
    await page.getByRole('button', { name: 'Restore' }).click();
    model.edit(version);
  },

  async 'switch the pane'(page, model, pick) {
    await page.getByRole('tab', { name: 'Inspect' }).click();
    await page.getByRole('tab', { name: 'Author' }).click();
    if (model.pane !== null) model.pane = among(PANES, pick);
  },

  'open a file': openFile,

  async 'switch the module'(page, model, pick) {
    const name = among(Object.keys(model.texts), pick);
    await fromModuleMenu(page, 'All modules');
    await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
    model.open(name);
  },

  async 'type in another tab'(page, model) {
    const other = await page.context().newPage();
    await openApp(other);
    await press(other, new Model(), ...TO_TYPING_PLACE, 'x');
    await expect.poll(async () => (await storedTexts(other))[model.name]).not.toBe(model.text);
    await other.close();
    model.edit(withKey(model.text, 'x'));
    model.undos = [];
  },

  async 'double-click a bin, or restore'(page, model, pick) {
    const [gone] = Object.keys(model.deleted);
    if (!gone) await openFile(page, model, pick);
    await expect(moduleMenu(page)).toHaveText(model.name);
    const others = Object.keys(model.texts).filter((name) => name !== model.name);
    const name = gone ?? among(others, pick);
    await fromModuleMenu(page, 'All modules');
    const label = `${gone ? 'Restore' : 'Delete'} ${name}`;
    await page.getByRole('button', { name: label, exact: true }).dblclick({ delay: 60 });
    await page.keyboard.press('Escape');
    const [from, to] = gone ? [model.deleted, model.texts] : [model.texts, model.deleted];
    to[name] = from[name];
    delete from[name];
  },

  async resize(page, model) {
    model.pane = model.pane === null ? 'Source' : null;
    await page.setViewportSize(model.pane === null ? DESKTOP : PHONE);
  },

  async 'type and reload at once'(page, model, pick) {
    await ACTIONS.type(page, model, pick);
    await page.reload();
    model.undos = [];
  },
};

async function expectJson(page: Page, { text }: Model) {
  const { draft } = compile(text);
  if (draft) return expect(await shownJson(page)).toEqual(draft);
  await page.getByRole('button', { name: 'Save the JSON as a file' }).click();
  await expect(page.getByRole('alert')).toContainText('does not compile');
  await dismissNotices(page);
}

async function expectBytes(page: Page, { text }: Model) {
  const { bytes } = encodeXml(text, { language: 'oboxml' });
  if (!bytes) return expect(page.getByText('Out of date until')).toBeVisible();
  await page.getByRole('button', { name: 'Copy the encoded module' }).click();
  await page.getByRole('menuitem', { name: /base64/i }).click();
  await expect(page.getByText(/^Copied/)).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(Buffer.from(bytes).toString('base64'));
}

async function expectAgreement(page: Page, model: Model) {
  await expect(moduleMenu(page)).toHaveText(model.name);
  await expect
    .poll(() => storedTexts(page))
    .toEqual({ Welcome: expect.anything(), ...model.texts });
  await expectSaved(page);
  const errors = check(model.text).filter(({ severity }) => severity === 'error');
  await expect(page.locator('.status-bar')).toContainText(new RegExp(`^${errors.length} error`));
  expect(await sourceText(page)).toBe(model.text);

  await dismissNotices(page);
  await show(page, model, 'Source');
  await expectSource(page, model.text);
  await show(page, model, 'Draft JSON');
  await expectJson(page, model);
  await dismissNotices(page);
  await show(page, model, 'Bytes');
  await expectBytes(page, model);
  await dismissNotices(page);
  await show(page, model, model.pane);
}

/** Every action at least once, and some again, in any order. */
const names = Object.keys(ACTIONS);
const round = fc.record({
  order: fc
    .array(fc.constantFrom(...names), { minLength: 3, maxLength: 12 })
    .map((again) => [...names, ...again])
    .chain((all) => fc.shuffledSubarray(all, { minLength: all.length })),
  picks: fc.infiniteStream(fc.noBias(fc.nat(999))),
});

// Each process of the runner reads this file, so a seed from the clock cannot be in a test's title.
for (let index = 0; index < ROUNDS; index++) {
  test(`the page agrees with a model of it, round ${index + 1}`, async ({ page, context }) => {
    test.setTimeout(400_000);
    const [{ order, picks }] = fc.sample(round, { seed: SEED + index, numRuns: 1 });
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await openApp(page);
    const model = new Model();
    await openFile(page, model, 0);
    await expectAgreement(page, model);

    for (const name of order) {
      await test.step(`${name} (FUZZ_SEED=${SEED + index})`, async () => {
        await ACTIONS[name](page, model, picks.next().value);
        await expectAgreement(page, model);
      });
    }
  });
}
