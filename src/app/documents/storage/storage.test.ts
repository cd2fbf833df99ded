import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { Autosave, newRecord } from './autosave.ts';
import { readBackup, writeBackup } from './backup.ts';
import * as database from './database.ts';
import * as deleted from './deleted.ts';
import { surplusVersions } from './history-policy.ts';
import { readJournal } from './journal.ts';
import { recoverUnsaved } from './recovery.ts';

const MINUTE = 60_000;
let listener;

function memoryStorage() {
  const storage = Object.create({
    getItem: (key) => storage[key] ?? null,
    setItem: (key, value) => (storage[key] = value),
    removeItem: (key) => delete storage[key],
  });
  return storage;
}

// Frozen: the database as the first release made it. Every test here starts from that.
beforeAll(async () => {
  const first = await openDB('draftwire', 1, {
    upgrade(made) {
      const documents = made.createObjectStore('documents', { keyPath: 'id' });
      documents.createIndex('state', ['id', 'name', 'revision.writer', 'revision.count']);
      made.createObjectStore('versions', { keyPath: ['documentId', 'savedAt'] });
    },
  });
  first.close();
});

beforeEach(() => {
  // With timers stopped, nothing is saved unless a test flushes it: the tab has just been closed.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  vi.stubGlobal('localStorage', memoryStorage());
  listener = { onSaved: vi.fn(), onFailed: vi.fn(), onForked: vi.fn() };
});
afterEach(() => vi.restoreAllMocks());

async function savedDocument(source) {
  const document = new Autosave(newRecord('Notes', source), undefined, listener);
  await document.flush();
  return document;
}

function saveFromAnotherTab({ record }, source) {
  const revision = { writer: 'another tab', count: 1 };
  return database.saveDocument({ ...record, source, revision }, record);
}

async function recoverAll() {
  const recovered = await recoverUnsaved(listener);
  for (const document of recovered) await document.flush();
  return recovered;
}

const storedText = async ({ record }) => (await database.readDocument(record.id)).source;
const history = async ({ record }) =>
  (await database.readVersions(record.id)).map(({ source }) => source);

describe('a tab closed straight after a keystroke', () => {
  test.each([
    ['a short text', 'start, end'],
    ['a text too long to journal whole', `start, ${'filler '.repeat(100_000)}end`],
  ])('loses nothing of %s', async (_, source) => {
    const document = await savedDocument(source);
    document.edit(source.replace('start', 'start and more'));
    expect(readJournal()[0].middle.length).toBeLessThan(100);

    await recoverAll();
    expect(await storedText(document)).toBe(document.record.source);
    expect(readJournal()).toEqual([]);
  });

  test('loses nothing that was typed while a save was under way', async () => {
    const filler = '-'.repeat(300_000);
    const document = await savedDocument(`one${filler}`);
    document.edit(`two${filler}`);
    const saving = document.flush();
    await Promise.resolve();
    document.edit(`one more${filler}`);
    await saving;

    await recoverAll();
    expect(await storedText(document)).toBe(`one more${filler}`);
  });

  test('keeps the time of its last edit, by which the list is sorted', async () => {
    const document = await savedDocument('first');
    document.edit('second');
    const { id, updatedAt } = document.record;
    vi.setSystemTime(updatedAt + MINUTE);

    await recoverAll();
    expect(await database.readDocument(id)).toMatchObject({ source: 'second', updatedAt });
  });

  test('gets a copy if another tab has written since', async () => {
    const document = await savedDocument('first');
    await saveFromAnotherTab(document, 'theirs');
    document.edit('mine');

    const [copy] = await recoverAll();
    expect([await storedText(document), await storedText(copy)]).toEqual(['theirs', 'mine']);
  });
});

test('edits made in two tabs at once are both kept, and the user is told', async () => {
  const document = await savedDocument('first');
  const original = { record: document.record };
  await saveFromAnotherTab(document, 'theirs');
  document.edit('mine');
  await document.flush();

  expect([await storedText(original), await storedText(document)]).toEqual(['theirs', 'mine']);
  expect(listener.onForked).toHaveBeenCalledWith(document, 'Notes');
});

test('a failed save is reported, stays in the journal, and succeeds later', async () => {
  const document = await savedDocument('first');
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('full', 'QuotaExceededError');
  });
  document.edit('second');
  await document.flush();
  expect(listener.onFailed).toHaveBeenCalledOnce();
  expect(readJournal()).toMatchObject([{ middle: 'second' }]);

  put.mockRestore();
  await document.flush();
  expect(await storedText(document)).toBe('second');
});

describe('a rename', () => {
  test('stands when typing goes on while it is saved', async () => {
    const document = await savedDocument('first');
    document.rename('Tides');
    const saving = document.flush();
    document.edit('second');
    await saving;
    await document.flush();
    const stored = await database.readDocument(document.record.id);
    expect(stored).toMatchObject({ name: 'Tides', source: 'second' });
  });

  test("does not conflict with another tab's edit", async () => {
    const document = await savedDocument('first');
    await saveFromAnotherTab(document, 'theirs');
    document.rename('Tides');
    await document.flush();
    const stored = await database.readDocument(document.record.id);
    expect(stored).toMatchObject({ name: 'Tides', source: 'theirs' });
    expect(listener.onForked).not.toHaveBeenCalled();
  });

  test('by another tab stands when this one saves its text', async () => {
    const document = await savedDocument('first');
    await database.renameRecord(document.record.id, 'Tides');
    for (const source of ['second', 'third']) {
      document.edit(source);
      await document.flush();
    }
    const stored = await database.readDocument(document.record.id);
    expect(stored).toMatchObject({ name: 'Tides', source: 'third' });
  });
});

test('a damaged record is listed apart and never overwritten', async () => {
  const document = await savedDocument('first');
  const damaged = { id: document.record.id, source: 42 };
  await (await openDB('draftwire')).put('documents', damaged);
  document.edit('second');
  await document.flush();

  expect((await database.readAllDocuments()).unreadable).toEqual([
    { key: damaged.id, value: damaged },
  ]);
  expect(await storedText(document)).toBe('second');
});

describe('history', () => {
  test('keeps a text every few minutes, and before a large deletion', async () => {
    const long = 'word '.repeat(100);
    const document = await savedDocument('a');
    for (const [minutes, source] of [
      [0.1, 'ab'],
      [3, 'abc'],
      [0.1, `abc${long}`],
      [0.1, 'abc'],
    ]) {
      vi.setSystemTime(Date.now() + minutes * MINUTE);
      document.edit(source);
      await document.flush();
    }
    expect(await history(document)).toEqual(['a', 'abc', `abc${long}`]);
  });

  test('is thinned in the past, and keeps both ends', () => {
    const times = Array.from({ length: 150 }, (_, index) => index * MINUTE);
    const surplus = surplusVersions(times, 1000, 150 * MINUTE);
    expect(surplus).toHaveLength(50);
    expect(Math.min(...surplus)).toBeGreaterThan(0);
    expect(Math.max(...surplus)).toBeLessThan(130 * MINUTE);
  });
});

describe('a deleted document', () => {
  const DAY = 24 * 60 * MINUTE;
  const listed = async ({ record }) =>
    (await deleted.readDeleted()).find((entry) => entry.record.id === record.id);

  async function deletedDocument() {
    const document = await savedDocument('first');
    document.edit('second');
    await document.flush();
    await deleted.moveToDeleted(document.record.id);
    return document;
  }

  test('is kept with its history for 30 days', async () => {
    const document = await deletedDocument();
    expect(await database.readDocument(document.record.id)).toBeUndefined();
    vi.setSystemTime(Date.now() + 29 * DAY);
    await deleted.dropExpired();
    expect((await listed(document)).record).toEqual(document.record);
    expect(await history(document)).toEqual(['first']);

    vi.setSystemTime(Date.now() + 2 * DAY);
    await deleted.dropExpired();
    expect([await listed(document), await history(document)]).toEqual([undefined, []]);
  });

  test('comes back whole', async () => {
    const document = await deletedDocument();
    await deleted.addDocument((await listed(document)).record, []);
    expect([await storedText(document), await history(document)]).toEqual(['second', ['first']]);
    expect(await listed(document)).toBeUndefined();
  });

  test('that a tab of the first release saves again loses nothing', async () => {
    const document = await deletedDocument();
    // That release opens the database as version 1, and knows nothing of deleted documents.
    await (await openDB('draftwire', 1)).put('documents', { ...document.record, source: 'third' });
    expect(await listed(document)).toBeUndefined();

    vi.setSystemTime(Date.now() + 31 * DAY);
    await deleted.dropExpired();
    expect(await storedText(document)).toBe('third');
    expect((await history(document)).at(-1)).toBe('second');
  });
});

// Users have these in their browsers and on their disks. Add samples, and never change one.
describe('format 1, frozen', () => {
  test('a document, a version and a journal entry', async () => {
    await database.readAllDocuments();
    const raw = await openDB('draftwire');
    await raw.put('documents', {
      format: 1,
      id: 'frozen',
      name: 'Tides',
      source: '<p>High tide</p>',
      revision: { writer: 'w', count: 3 },
      updatedAt: 1798000000000,
    });
    await raw.put('versions', {
      format: 1,
      documentId: 'frozen',
      savedAt: 1797999990000,
      source: '<p>Tide</p>',
    });
    localStorage.setItem(
      'draftwire:journal:frozen:w',
      '{"format":1,"id":"frozen","name":"Tides","revision":{"writer":"w","count":4},' +
        '"bases":[{"writer":"w","count":3}],"keepStart":3,"middle":"Spring","keepEnd":9}',
    );

    const [document] = await recoverAll();
    expect(await database.readDocument('frozen')).toMatchObject({
      name: 'Tides',
      source: '<p>Spring tide</p>',
    });
    expect(await history(document)).toEqual(['<p>Tide</p>']);
  });

  test('a deleted document', async () => {
    await database.readAllDocuments();
    const record = {
      format: 1,
      id: 'gone',
      name: 'Tides',
      source: '<p>Low tide</p>',
      revision: { writer: 'w', count: 3 },
      updatedAt: 1798000000000,
    };
    const entry = { format: 1, documentId: 'deleted:gone', savedAt: 1798000060000, record };
    await (await openDB('draftwire', 1)).put('versions', entry);
    expect(await deleted.readDeleted()).toContainEqual(entry);
  });

  test('a backup', () => {
    const backup = JSON.parse(
      '{"draftwire":"backup","format":1,"documents":[{"name":"Tides","source":"<p>High</p>",' +
        '"updatedAt":1798000000000,"history":[{"savedAt":1797999990000,"source":"<p/>"}]}]}',
    );
    expect(readBackup(backup)).toEqual({ documents: backup.documents, problems: [] });
    expect(JSON.parse(writeBackup(backup.documents))).toEqual(backup);
  });
});

test.each([
  [{ format: 2, documents: [] }, /newer version/],
  [{ format: 1 }, /no list of documents/],
  [{ format: 1, documents: [{ name: 'Cut' }] }, /Document 1 /],
])('the backup %j is refused with its reason', (backup, reason) => {
  expect(readBackup(backup)).toEqual({ documents: [], problems: [expect.stringMatching(reason)] });
});
