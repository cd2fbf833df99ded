import { MB } from '../../../base/limits.ts';
import { shownName } from '../module-name.ts';
import { renameRecord, saveDocument } from './database.ts';
import { clearJournal, writeJournal } from './journal.ts';
import { FORMAT, newDocumentId, randomId, type DocumentRecord, type Revision } from './records.ts';

/** Storing a large text holds up typing, so one that is safe in the journal waits longer. */
const SAVE_DELAY_MS = 400;
const RETRY_DELAY_MS = 10_000;

const thisTab = randomId();
let editCount = 0;

const nextRevision = (): Revision => ({ writer: thisTab, count: ++editCount });

export function newRecord(name: string, source: string): DocumentRecord {
  const revision = nextRevision();
  return { format: FORMAT, id: newDocumentId(), name, source, revision, updatedAt: Date.now() };
}

export interface SaveListener {
  onSaved(document: Autosave): void;
  onFailed(document: Autosave, error: unknown): void;
  /** Another tab changed the stored text, so this one has become a copy with an id of its own. */
  onForked(document: Autosave, originalName: string): void;
}

/** One document in memory, and the work of keeping storage in step with it. */
export class Autosave {
  readonly #listener: SaveListener;
  #record: DocumentRecord;
  #stored: DocumentRecord | undefined;
  #beingStored: DocumentRecord | undefined;
  #isJournalled = false;
  #isDeleted = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #queue = Promise.resolve(true);

  /** `stored` is what storage held when `record` was made from it, if anything. */
  constructor(record: DocumentRecord, stored: DocumentRecord | undefined, listener: SaveListener) {
    this.#record = record;
    this.#stored = stored;
    this.#listener = listener;
    if (!this.isSaved) this.#changed();
  }

  get record(): DocumentRecord {
    return this.#record;
  }

  get isSaved(): boolean {
    return this.#isTextSaved && this.#record.name === this.#stored?.name;
  }

  get #isTextSaved(): boolean {
    return this.#record.revision === this.#stored?.revision;
  }

  /** Another tab has deleted it. It stays deleted unless it is edited, renamed or kept here. */
  get isDeleted(): boolean {
    return this.#isDeleted;
  }

  /** Closing the tab now would lose text. */
  get isAtRisk(): boolean {
    return !this.#isTextSaved && !this.#isJournalled;
  }

  edit(source: string): void {
    if (source === this.#record.source) return;
    const { id, revision: previous } = this.#record;
    this.#record = { ...this.#record, source, revision: nextRevision(), updatedAt: Date.now() };
    this.keep();
    this.#changed();
    // This tab's entry now stands in for the one that the text was recovered from.
    if (this.#isJournalled && previous.writer !== thisTab) clearJournal(id, previous);
  }

  rename(name: string): void {
    this.#record = { ...this.#record, name };
    this.keep();
    if (!this.#isTextSaved) this.#journal();
    this.#saveIn(SAVE_DELAY_MS);
  }

  /** Takes over what another tab stored. Only for a document with nothing left to save. */
  follow(stored: DocumentRecord): void {
    this.#record = stored;
    this.#stored = stored;
    this.#isDeleted = false;
  }

  markDeleted(): void {
    this.#isDeleted = true;
  }

  /** Has it stored anew, if another tab has deleted it. */
  keep(): void {
    if (!this.#isDeleted) return;
    this.#isDeleted = false;
    this.#stored = undefined;
    this.#changed();
  }

  /**
   * Saves now, and gives whether that worked, even if more has been typed since. It never rejects:
   * the listener hears of a failure, and it is tried again.
   */
  flush(): Promise<boolean> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#queue = this.#queue.then(() => this.#save());
    return this.#queue;
  }

  /** Gives up what is not saved, as the document is being deleted. */
  async discard(): Promise<void> {
    await this.#queue;
    this.#stored = this.#record;
    clearJournal(this.#record.id, this.#record.revision);
  }

  #changed(): void {
    this.#journal();
    const megabytes = this.#record.source.length / MB;
    this.#saveIn(SAVE_DELAY_MS * (this.#isJournalled ? 1 + megabytes : 1));
  }

  #saveIn(delay: number): void {
    this.#timer ??= setTimeout(() => void this.flush(), delay);
  }

  #journal(): void {
    const bases = [this.#stored, this.#beingStored].filter((base) => base !== undefined);
    this.#isJournalled = writeJournal(this.#record, this.#stored ? bases : []);
  }

  async #save(): Promise<boolean> {
    if (this.isSaved) return true;
    const record = this.#record;
    this.#beingStored = record;
    try {
      await this.#saveName(record);
      const hasNewText = record.revision !== this.#stored?.revision;
      if (hasNewText && (await saveDocument(record, this.#stored)) === 'conflict') {
        return await this.#fork();
      }
      this.#stored = record;
      clearJournal(record.id, record.revision);
      this.#listener.onSaved(this);
      return true;
    } catch (error) {
      this.#saveIn(RETRY_DELAY_MS);
      this.#listener.onFailed(this, error);
      return false;
    } finally {
      this.#beingStored = undefined;
    }
  }

  /** A name is stored apart from the text, so that a rename and another tab's edit both stand. */
  async #saveName({ id, name }: DocumentRecord): Promise<void> {
    const stored = this.#stored;
    if (!stored || stored.name === name) return;
    await renameRecord(id, name);
    this.#stored = { ...stored, name };
  }

  async #fork(): Promise<boolean> {
    const original = this.#record;
    const name = shownName(original);
    this.#record = newRecord(`${name} (conflicting copy)`, original.source);
    this.#stored = undefined;
    this.#journal();
    clearJournal(original.id, original.revision);
    this.#listener.onForked(this, name);
    return this.#save();
  }
}
