import type { ExportFormat } from '../../capture/inspect/models.ts';
import { dismissNotice, showAlert } from '../store/notices.ts';
import { copyText, download, fileName } from '../ui/export.ts';
import type { MenuItem } from '../ui/Menu.tsx';
import type { Inspection } from './inspection.ts';

const FORMATS: readonly { format: ExportFormat; title: string; extension: string }[] = [
  { format: 'hex', title: 'hex', extension: 'hex' },
  { format: 'base64', title: 'base64', extension: 'b64' },
  { format: 'c', title: 'a C array', extension: 'c' },
  { format: 'xml', title: 'XML', extension: 'xml' },
  { format: 'json', title: 'a JSON object', extension: 'json' },
];

/** Hands out what is shown. If that is older than the text, it says so and asks first. */
export async function ifCurrent(
  inspection: Inspection,
  verb: string,
  handOut: () => Promise<void>,
): Promise<void> {
  const key = 'stale-bytes';
  dismissNotice(key);
  if (!(await inspection.settled())?.isStale) return handOut();
  showAlert({
    key,
    message: 'The XML has an error, so there are no bytes for it as it stands.',
    action: { label: `${verb} the last good version`, run: () => void handOut() },
  });
  const { start } = inspection.useStore.getState();
  const stop = inspection.useStore.subscribe((state) => {
    if (state.summary?.isStale && state.start === start) return;
    stop();
    dismissNotice(key);
  });
}

/** Copies the whole document or, given an offset, the node around that byte. */
export function copyItems(inspection: Inspection, offset?: number): MenuItem[] {
  async function copy(format: ExportFormat, title: string): Promise<void> {
    const text = await inspection.askPatiently('write', format, offset);
    if (text !== null) {
      await copyText(text, `the ${offset === undefined ? 'document' : 'node'} as ${title}`);
    }
  }
  return FORMATS.map(({ format, title }) => ({
    label: `As ${title}`,
    run: () => void ifCurrent(inspection, 'Copy', () => copy(format, title)),
  }));
}

export function downloadItems(inspection: Inspection, stem: string): MenuItem[] {
  function item(
    label: string,
    extension: string,
    ask: () => Promise<string | Uint8Array | null>,
  ): MenuItem {
    async function save(): Promise<void> {
      const content = await ask();
      if (content !== null) download(fileName(stem, extension), content);
    }
    return {
      label,
      hint: `.${extension}`,
      run: () => void ifCurrent(inspection, 'Download', save),
    };
  }
  return [
    item('As WBXML', 'wbxml', () => inspection.askPatiently('bytes')),
    ...FORMATS.map(({ format, title, extension }) =>
      item(`As ${title}`, extension, () => inspection.askPatiently('write', format)),
    ),
  ];
}
