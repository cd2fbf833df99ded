// What the user has typed and chosen in the panes. It outlives them, but goes into no link.
import { create } from 'zustand';
import type { Capture } from '../../permalink/state.ts';
import { captureInspection } from './capture-inspection.ts';
import { useCapture } from './capture.ts';

interface ViewState {
  readonly phonePane: 'messages' | 'decoded' | 'bytes' | 'problems';
  readonly isFailuresOnly: boolean;
  readonly isComparing: boolean;
  readonly comparesWithPasted: boolean;
  /** The number of the other message, as typed. Without one, a message of the same kind is taken. */
  readonly otherNumber: string;
  readonly pasted: string;
}

const FOR_ONE_CAPTURE = { phonePane: 'messages', isFailuresOnly: false, otherNumber: '' } as const;

export const useViewState = create<ViewState>(() => ({
  ...FOR_ONE_CAPTURE,
  isComparing: false,
  comparesWithPasted: false,
  pasted: '',
}));

useCapture.subscribe(({ input }, previous) => {
  if (input !== previous.input) useViewState.setState(FOR_ONE_CAPTURE);
});

// A search can lead to a message that the filter hides, and the list must show which one is open.
captureInspection.useStore.subscribe(({ summary }, previous) => {
  if (summary === previous.summary || summary?.message?.failedRow !== undefined) return;
  useViewState.setState({ isFailuresOnly: false });
});

export function showView(view: NonNullable<Capture['view']> | 'compare'): void {
  useViewState.setState({ isComparing: view === 'compare' });
  if (view !== 'compare') useCapture.setState({ view });
}
