import { openSearchPanel } from '@codemirror/search';
import { Copy, Download, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDocuments } from '../store/documents.ts';
import { IconButton } from '../ui/Button.tsx';
import { CodeHost } from '../ui/CodeHost.tsx';
import { copyText, download, fileName } from '../ui/export.ts';
import { jsonView } from './json-view.ts';
import { StaleNote } from './StaleNote.tsx';

const shownJson = (): string => jsonView.state.doc.toString();

export function JsonTools(): ReactNode {
  return (
    <>
      <IconButton icon={Search} label="Search the JSON" onClick={() => openSearchPanel(jsonView)} />
      <IconButton
        icon={Copy}
        label="Copy the JSON"
        onClick={() => void copyText(shownJson(), 'the Draft JSON')}
      />
      <IconButton
        icon={Download}
        label="Save the JSON as a file"
        onClick={() => download(fileName(useDocuments.getState().name, 'json'), shownJson())}
      />
    </>
  );
}

export function JsonPane(): ReactNode {
  return (
    <section className="pane" aria-label="Draft JSON">
      <StaleNote />
      <CodeHost view={jsonView} />
    </section>
  );
}
