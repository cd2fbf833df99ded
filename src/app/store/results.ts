import { Text } from '@codemirror/state';
import { create } from 'zustand';
import type { Diagnostic } from '../../base/diagnostic.ts';

/** What the worker has made of the open module. */
interface ResultsState {
  /** The version of the text that `diagnostics` refer to. The editor may be ahead of it. */
  readonly checkedText: Text;
  readonly diagnostics: readonly Diagnostic[];
  /** The text does not compile, so the JSON and the preview show the last version that did. */
  readonly isStale: boolean;
  /** Some version of this document has compiled since it was opened. */
  readonly hasDraft: boolean;
  /** Sizes in bytes, or null where there is nothing to measure. */
  readonly xmlSize: number | null;
  readonly jsonSize: number | null;
  readonly wbxmlSize: number | null;
}

export const useResults = create<ResultsState>(() => ({
  checkedText: Text.empty,
  diagnostics: [],
  isStale: false,
  hasDraft: false,
  xmlSize: null,
  jsonSize: null,
  wbxmlSize: null,
}));
