import { BookOpen, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { download, fileName } from '../ui/export.ts';
import { Menu, type MenuItem } from '../ui/Menu.tsx';
import { captureInspection } from './capture-inspection.ts';
import { replaceCapture, useCapture } from './capture.ts';
import { EXAMPLES } from './examples.ts';
import { downloadItems } from './exports.ts';

export function InspectMenus(): ReactNode {
  const name = useCapture((state) => state.name ?? 'capture').replace(/\.\w{1,8}$/, '');
  const isEdited = useCapture(({ editedXml }) => editedXml !== undefined);
  const number = captureInspection.useStore(
    ({ summary }) => summary?.conversation && summary.message?.number,
  );
  const stem = number ? `${name}-message-${number}` : name;
  const isDisabled = captureInspection.useStore(({ summary }) => !summary?.size);

  const examples = EXAMPLES.map(({ hint, ...example }) => ({
    label: example.name,
    hint,
    run: () =>
      replaceCapture(
        { ...example, view: useCapture.getState().view },
        `Opened the example "${example.name}".`,
      ),
  }));
  const downloads: MenuItem[] = downloadItems(captureInspection, stem).map((item) => ({
    ...item,
    isDisabled,
  }));
  if (isEdited) {
    const run = (): void => download(fileName(stem, 'xml'), useCapture.getState().editedXml ?? '');
    downloads.push({ label: 'What you have written', hint: '.xml', run });
  }
  return (
    <>
      <Menu label="Examples" icon={BookOpen} items={examples} />
      <Menu label="Download" icon={Download} items={downloads} />
    </>
  );
}
