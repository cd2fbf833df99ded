import { create } from 'zustand';

export interface Notice {
  /** A notice takes the place of an earlier one with the same key. By default, the message. */
  readonly key?: string;
  readonly message: string;
  readonly details?: readonly string[];
  readonly action?: { readonly label: string; run(): void };
  /** It is about this module, and is shown only while that is. */
  readonly documentId?: string;
  /** It stays until it is dismissed. */
  readonly isSticky?: boolean;
  /** Its action takes the focus, since notices come last for the Tab key. */
  readonly takesFocus?: boolean;
}

export interface ShownNotice extends Notice {
  readonly key: string;
  readonly role: 'alert' | 'status';
}

const SHORT_STAY_MS = 4000;
const STAY_WITH_ACTION_MS = 15_000;

export const useNotices = create<{ readonly notices: readonly ShownNotice[] }>(() => ({
  notices: [],
}));

function removeNotices(matches: (notice: ShownNotice) => boolean): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((each) => !matches(each)) }));
}

export function dismissNotice(key: string): void {
  removeNotices((notice) => notice.key === key);
}

function show(notice: Notice, role: ShownNotice['role']): ShownNotice {
  const shown = { ...notice, key: notice.key ?? notice.message, role };
  dismissNotice(shown.key);
  useNotices.setState(({ notices }) => ({ notices: [...notices, shown] }));
  return shown;
}

/** Says that something has happened, for a few seconds. */
export function showStatus(notice: Notice): void {
  const shown = show(notice, 'status');
  if (notice.isSticky) return;
  const stay = notice.action ? STAY_WITH_ACTION_MS : SHORT_STAY_MS;
  setTimeout(() => removeNotices((each) => each === shown), stay);
}

/** Says that something has failed, until the user dismisses it. */
export function showAlert(notice: Notice): void {
  show(notice, 'alert');
}

/** For a promise's `catch`, where nothing better can be done with the failure than to show it. */
export function reportFailure(error: unknown): void {
  const cause = error instanceof Error ? error.message : String(error);
  showAlert({ key: 'failure', message: `That did not work, but your text is unchanged. ${cause}` });
}
