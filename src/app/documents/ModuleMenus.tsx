import { BookOpen, Download } from 'lucide-react';
import { lazy, useEffect, useState, type ReactNode } from 'react';
import type { ExportFormat } from '../../convert/convert.ts';
import { reportFailure } from '../store/notices.ts';
import { Menu, type MenuItem } from '../ui/Menu.tsx';
import { OnDemand } from '../ui/OnDemand.tsx';
import { onShortcut } from '../ui/shortcut.ts';
import { openOrCreate } from './actions.ts';
import { downloadSource } from './downloads.ts';
import { EXAMPLES } from './examples.ts';
import './print-hint.css';

const examples = EXAMPLES.map((example): MenuItem => {
  const open = async (): Promise<void> =>
    openOrCreate(example.name, (await example.load()).default, { byName: true });
  return { label: example.name, hint: example.about, run: () => void open().catch(reportFailure) };
});

const PrintDialog = lazy(async () => ({
  default: (await import('../print/PrintDialog.tsx')).PrintDialog,
}));

function converted(label: string, hint: string, format: ExportFormat): MenuItem {
  const save = async (): Promise<void> => (await import('./exporting.ts')).downloadAs(format);
  return { label, hint, run: () => void save().catch(reportFailure) };
}

const destinations = [
  converted('For Obojobo', '.json, to upload', 'obojobo'),
  converted('A web page', '.html, plays offline', 'web-page'),
  converted('SCORM 1.2', '.zip, for an LMS', 'scorm'),
];

const formats = [
  { label: 'OboXML', hint: '.xml', run: downloadSource },
  converted('OboXML with generated ids', '.xml', 'oboxml-with-ids'),
  converted('Draft JSON', '.json', 'draft-json'),
  converted('Draft JSON with generated ids', '.json', 'draft-json-with-ids'),
  converted('WBXML', '.wbxml', 'wbxml'),
];

export function ModuleMenus(): ReactNode {
  const [isPrinting, setPrinting] = useState(false);
  const print = { label: 'Print…', hint: 'on paper or as PDF', run: () => setPrinting(true) };

  // Ctrl+P prints the module, not the editor. With the dialog open, the browser's own does that.
  useEffect(
    () => (isPrinting ? undefined : onShortcut('p', () => setPrinting(true))),
    [isPrinting],
  );

  return (
    <>
      <Menu icon={BookOpen} label="Examples" items={examples} />
      <Menu
        className="download-menu"
        icon={Download}
        label="Download"
        items={[...destinations, print, 'separator', ...formats]}
      />
      <OnDemand>{isPrinting && <PrintDialog onClose={() => setPrinting(false)} />}</OnDemand>
    </>
  );
}
