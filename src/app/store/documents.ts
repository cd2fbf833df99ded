import { create } from 'zustand';

export type SaveState = 'saved' | 'saving' | 'failed';

/** One row of the list of modules. */
export interface DocumentSummary {
  readonly id: string;
  /** For the list, for downloads and for links: `ownName`, with a number if another has that too. */
  readonly name: string;
  readonly ownName: string;
  readonly goesByTitle: boolean;
  readonly updatedAt: number;
  readonly length: number;
}

/** A stored record that this release cannot read. It is kept until the user deletes it. */
export interface UnreadableRecord {
  readonly key: IDBValidKey;
  readonly value: unknown;
}

interface DocumentsState {
  /** The id and name of the module in the editor. */
  readonly id: string;
  readonly name: string;
  readonly saveState: SaveState;
  /** Most recently changed first. */
  readonly list: readonly DocumentSummary[];
  readonly unreadable: readonly UnreadableRecord[];
}

export const useDocuments = create<DocumentsState>(() => ({
  id: '',
  name: '',
  saveState: 'saved',
  list: [],
  unreadable: [],
}));
