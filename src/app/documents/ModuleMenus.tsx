import { BookOpen, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ExportFormat } from '../../convert/convert.ts';
import { reportFailure } from '../store/notices.ts';
import { Menu, type MenuItem } from '../ui/Menu.tsx';
import { openOrCreate } from './actions.ts';
import { downloadAs, downloadSource } from './downloads.ts';
import { EXAMPLES } from './examples.ts';

const examples = EXAMPLES.map((example): MenuItem => {
  const open = async (): Promise<void> =>
    openOrCreate(example.name, (await example.load()).default, { byName: true });
  return { label: example.name, hint: example.about, run: () => void open().catch(reportFailure) };
});

function converted(label: string, hint: string, format: ExportFormat): MenuItem {
  return { label, hint, run: () => void downloadAs(format).catch(reportFailure) };
}

const downloads = [
  converted('A web page', '.html, plays offline', 'web-page'),
  converted('SCORM 1.2', '.zip, for an LMS', 'scorm'),
  { label: 'OboXML', hint: '.xml', run: downloadSource },
  converted('OboXML with generated ids', '.xml', 'oboxml-with-ids'),
  converted('Draft JSON', '.json', 'draft-json'),
  converted('Draft JSON with generated ids', '.json', 'draft-json-with-ids'),
  converted('WBXML', '.wbxml', 'wbxml'),
];

export function ModuleMenus(): ReactNode {
  return (
    <>
      <Menu icon={BookOpen} label="Examples" items={examples} />
      <Menu icon={Download} label="Download" items={downloads} />
    </>
  );
}
