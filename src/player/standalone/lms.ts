// The SCORM 1.2 run-time: finds the LMS, resumes from it, and reports to it.
import type { Host, Standing } from '../host.ts';

const SUSPEND_DATA_LENGTH = 4_096;
const MAX_WINDOWS = 20;
/** From the lowest. Whatever else an LMS says, such as "not attempted", is lower still. */
const STATUSES: readonly string[] = ['incomplete', 'completed', 'failed', 'passed'];
/** The error codes for "general exception" and "not initialized". */
const FAILURES: readonly string[] = ['101', '301'];

const NOT_RESUMED =
  'Your earlier work could not be fetched. Scores are still sent, but your place and answers are not kept. Open the lesson again from your course.';
const NO_LMS =
  'This lesson was not opened from a learning management system, so nothing is recorded.';
const NOT_RECORDED =
  'Your latest work has not been recorded. It is sent again with your next step. If this message stays, check your connection and open the lesson again from your course.';

type LmsCall =
  | 'LMSInitialize'
  | 'LMSGetValue'
  | 'LMSGetLastError'
  | 'LMSSetValue'
  | 'LMSCommit'
  | 'LMSFinish';

/** By the standard every call gives a string, but some systems give a boolean or a number. */
type LmsApi = Partial<Record<LmsCall, (...values: string[]) => string | number | boolean | null>>;

function apiIn(frame: Window & { readonly API?: LmsApi }): LmsApi | undefined {
  try {
    return frame.API?.LMSInitialize ? frame.API : undefined;
  } catch {
    // A window of another site refuses the question, but its parent may not.
    return undefined;
  }
}

/** Looks up through the frames, and then through those of the window that opened this one. */
function findApi(start: Window): LmsApi | undefined {
  let frame: Window | null = start;
  for (let count = 0; frame && count < MAX_WINDOWS; count++) {
    const api = apiIn(frame);
    if (api) return api;
    frame = frame.parent === frame ? (frame.opener as Window | null) : frame.parent;
  }
  return undefined;
}

/** An LMS that throws is one that failed, and must not stop the lesson. */
function call(api: LmsApi, name: LmsCall, ...values: string[]): string {
  try {
    return String(api[name]?.(...values) ?? '');
  } catch {
    return '';
  }
}

/** Null if the LMS failed to answer, which is not the same as having none. */
function readProgress(api: LmsApi): string | null {
  try {
    const text = String(api.LMSGetValue?.('cmi.suspend_data') ?? '');
    return text === '' && FAILURES.includes(call(api, 'LMSGetLastError')) ? null : text;
  } catch {
    return null;
  }
}

/** As SCORM writes a duration: 0001:02:03. */
function timespan(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const hours = Math.min(9_999, Math.floor(seconds / 3600));
  const digits = (amount: number, count: number): string => String(amount).padStart(count, '0');
  return `${digits(hours, 4)}:${digits(Math.floor(seconds / 60) % 60, 2)}:${digits(seconds % 60, 2)}`;
}

/** The values that would raise what the LMS has. Nothing ever lowers a score or a status. */
function gainsOver(
  read: (element: string) => string,
  { score, status }: Standing,
): [string, string][] {
  const gains: [string, string][] = [];
  const raw = score === null ? NaN : Number(score.toFixed(2));
  const recorded = Number.parseFloat(read('cmi.core.score.raw'));
  if (raw > (Number.isNaN(recorded) ? -1 : recorded)) {
    gains.push(
      ['cmi.core.score.min', '0'],
      ['cmi.core.score.max', '100'],
      ['cmi.core.score.raw', String(raw)],
    );
  }
  if (STATUSES.indexOf(status) > STATUSES.indexOf(read('cmi.core.lesson_status'))) {
    gains.push(['cmi.core.lesson_status', status]);
  }
  return gains;
}

export function connectToLms(window: Window, edition: string): Pick<Host, 'progress' | 'onScore'> {
  const store = { edition, capacity: SUSPEND_DATA_LENGTH };
  const api = findApi(window);
  if (!api) return { progress: { ...store, load: () => null, save: () => false, warning: NO_LMS } };

  // This fails if the LMS is running already. If it is not running, so does every commit.
  call(api, 'LMSInitialize', '');
  const began = Date.now();
  const read = (element: string): string => call(api, 'LMSGetValue', element);
  let standing: Standing = { score: null, status: 'incomplete' };

  // A closing tab may lose its last calls, so each change is sent as if it were the last.
  const commit = (values: readonly [string, string][]): boolean => {
    const leaving: [string, string][] = [
      ['cmi.core.exit', 'suspend'],
      ['cmi.core.session_time', timespan(Date.now() - began)],
    ];
    const answers = [...values, ...leaving].map(([element, value]) =>
      call(api, 'LMSSetValue', element, value),
    );
    return [...answers, call(api, 'LMSCommit', '')].every((answer) => answer === 'true');
  };

  window.addEventListener('pagehide', ({ persisted }) => {
    if (persisted) return;
    commit([]);
    call(api, 'LMSFinish', '');
  });

  const onScore = (latest: Standing): void => void (standing = latest);
  let kept = readProgress(api);
  // Progress that could not be read may well be there, so it is not written over.
  const mayWrite = kept !== null;
  const save = (text: string): boolean => {
    const progress: [string, string][] = mayWrite ? [['cmi.suspend_data', text]] : [];
    kept = text;
    return commit([...progress, ...gainsOver(read, standing)]) && mayWrite;
  };
  const warning = mayWrite ? NOT_RECORDED : NOT_RESUMED;
  return { onScore, progress: { ...store, warning, load: () => kept, save } };
}
