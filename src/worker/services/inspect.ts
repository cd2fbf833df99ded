// A worker has one document open at a time: Inspect and Author each have a worker of their own.
import { languages } from '../../module-wbxml/index.ts';
import { NO_LANGUAGE } from '../../wbxml/registry.ts';
import { Inspector } from '../../capture/inspect/inspector.ts';

const inspector = new Inspector();

export const openCapture = inspector.openCapture.bind(inspector);
export const openModule = inspector.openModule.bind(inspector);
export const query = inspector.query.bind(inspector);

export function listLanguages(): { id: string; title: string }[] {
  const sorted = languages.toSorted((a, b) => a.title.localeCompare(b.title));
  return [...sorted, NO_LANGUAGE].map(({ id, title }) => ({ id, title }));
}
