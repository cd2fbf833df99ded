// The search box's text and its match, which outlive the box.
import { create } from 'zustand';
import type { SearchResult } from '../../capture/inspect/models.ts';
import { coalesce } from '../../worker/coalesce.ts';
import { reportFailure } from '../store/notices.ts';
import { captureInspection as inspection } from './capture-inspection.ts';
import { showMessage, useCapture } from './capture.ts';

type Step = 'here' | 'next' | 'previous';

interface SearchState {
  readonly query: string;
  /** For this query, in the capture as it is. */
  readonly found?: SearchResult;
}

const TYPING_PAUSE_MS = 150;

export const useSearch = create<SearchState>(() => ({ query: '' }));

useCapture.subscribe((state, previous) => {
  const keys = ['input', 'form', 'offset', 'language', 'codepages', 'charset', 'header'] as const;
  const isEdited = state.message === previous.message && state.editedXml !== previous.editedXml;
  if (isEdited || keys.some((key) => state[key] !== previous[key])) {
    useSearch.setState({ found: undefined });
  }
});

function isAt({ message, offset }: SearchResult, shownMessage = 1, selected?: number): boolean {
  return message === shownMessage && offset === selected;
}

/** The match, for as long as the selection stays on it. */
export function useShownMatch(): SearchResult | undefined {
  const found = useSearch((state) => state.found);
  const isShown = inspection.useStore(
    ({ summary, selection }) => found && isAt(found, summary?.message?.number, selection?.offset),
  );
  return isShown ? found : undefined;
}

let pause: ReturnType<typeof setTimeout> | undefined;
let steps: Step[] = [];

async function ask(query: string, step: Step): Promise<SearchResult | null> {
  const shownMessage = (await inspection.settled())?.message?.number;
  const { found } = useSearch.getState();
  const { offset } = inspection;
  // One token can hold several matches, so steps go by position.
  if (found && step !== 'here' && isAt(found, shownMessage, offset)) {
    return inspection.askPatiently('matchAt', query, found.position + (step === 'next' ? 1 : -1));
  }
  return inspection.askPatiently('find', query, offset ?? 0, step === 'previous');
}

const takeSteps = coalesce(async () => {
  for (let step = steps.shift(); step; step = steps.shift()) {
    const { query } = useSearch.getState();
    const found = query === '' ? null : await ask(query, step);
    if (!found || query !== useSearch.getState().query) continue;
    useSearch.setState({ found });
    if (found.message === undefined) continue;
    showMessage(found.message);
    await inspection.settled();
    if (found.offset === undefined) inspection.deselect();
    else inspection.select(found.offset, 'command');
  }
}, reportFailure);

/** Moves the selection to a match, in whichever message that is. */
export function find(step: Step): void {
  clearTimeout(pause);
  steps.push(step);
  takeSteps();
}

export function setQuery(query: string): void {
  useSearch.setState({ query, found: undefined });
  steps = [];
  clearTimeout(pause);
  pause = setTimeout(() => find('here'), TYPING_PAUSE_MS);
}
