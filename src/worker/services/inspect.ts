// A worker has one document open at a time: Inspect and Author each have a worker of their own.
import { languages } from '../../module-wbxml/index.ts';
import { NO_LANGUAGE } from '../../wbxml/registry.ts';
import { Inspector } from '../../capture/inspect/inspector.ts';
import { CHARSETS } from '../../wbxml/charsets.ts';
import { reportProgress } from '../progress.ts';

const inspector = new Inspector(reportProgress);

export const openCapture = inspector.openCapture.bind(inspector);
export const reopenCapture = inspector.reopenCapture.bind(inspector);
export const openModule = inspector.openModule.bind(inspector);
export const query = inspector.query.bind(inspector);

/** What the user can choose a capture to be read in. */
export function listChoices(): { languages: { id: string; title: string }[]; charsets: string[] } {
  const sorted = languages.toSorted((a, b) => a.title.localeCompare(b.title));
  return {
    languages: [...sorted, NO_LANGUAGE].map(({ id, title }) => ({ id, title })),
    charsets: CHARSETS.map(({ name }) => name),
  };
}
