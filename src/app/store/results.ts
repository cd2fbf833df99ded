import { Text } from '@codemirror/state';
import { create } from 'zustand';
import type { Diagnostic } from '../../base/diagnostic.ts';
import { useSource } from './source.ts';

/**
 * What the workers have made of the open module. Each result names the version of the text that it
 * was made from, since the editor may be ahead of it.
 */
interface ResultsState {
  /** What `isStale` and the JSON are about. Null until this document has been tried. */
  readonly compiledText: Text | null;
  /** That text gave no draft, so the JSON and the preview show the last version that did. */
  readonly isStale: boolean;
  /** Some version of this document has compiled since it was opened. */
  readonly hasDraft: boolean;
  /** What `diagnostics` are about. */
  readonly checkedText: Text;
  readonly diagnostics: readonly Diagnostic[];
  /** Unless the checks are done, there may be more problems than `diagnostics` has. */
  readonly checks: 'running' | 'done' | 'failed';
  /** Sizes in bytes, or null where there is nothing to measure. */
  readonly xmlSize: number | null;
  readonly jsonSize: number | null;
  readonly wbxmlSize: number | null;
}

export const useResults = create<ResultsState>(() => ({
  compiledText: null,
  isStale: false,
  hasDraft: false,
  checkedText: Text.empty,
  diagnostics: [],
  checks: 'running',
  xmlSize: null,
  jsonSize: null,
  wbxmlSize: null,
}));

/** Calls `act` as soon as the JSON has caught up with the editor, which is mostly at once. */
export function whenCompiled(act: (results: ResultsState) => void): void {
  const stop = useResults.subscribe(callIfCurrent);
  function callIfCurrent(results: ResultsState): void {
    if (results.compiledText !== useSource.getState().text) return;
    stop();
    act(results);
  }
  callIfCurrent(useResults.getState());
}
