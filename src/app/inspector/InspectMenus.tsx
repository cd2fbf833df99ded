import { BookOpen, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu } from '../ui/Menu.tsx';
import { captureInspection } from './capture-inspection.ts';
import { replaceCapture, useCapture } from './capture.ts';
import { EXAMPLES } from './examples.ts';
import { downloadItems } from './exports.ts';

export function InspectMenus(): ReactNode {
  const name = useCapture((state) => state.name ?? 'capture');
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
  const downloads = downloadItems(captureInspection, name).map((item) => ({ ...item, isDisabled }));
  return (
    <>
      <Menu label="Examples" icon={BookOpen} items={examples} />
      <Menu label="Download" icon={Download} items={downloads} />
    </>
  );
}
