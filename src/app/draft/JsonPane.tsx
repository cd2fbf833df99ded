import { StateEffect } from '@codemirror/state';
import { Copy, Download, Search } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useDocuments } from '../store/documents.ts';
import { dismissNotice, reportFailure, showAlert, showStatus } from '../store/notices.ts';
import { useResults, whenCompiled } from '../store/results.ts';
import { IconButton } from '../../ui/Button.tsx';
import { CodeHost } from '../ui/CodeHost.tsx';
import { copyText, download, fileName } from '../ui/export.ts';
import { afterFirstPaint } from '../ui/first-paint.ts';
import { jsonView } from './json-view.ts';
import { nullIdsAdvice } from './null-ids.ts';
import { StaleNote } from './StaleNote.tsx';

const NOTICE = 'json-out';

function warnOfNullIds(json: string): void {
  const message = nullIdsAdvice(json);
  if (message) showStatus({ key: NOTICE, documentId: useDocuments.getState().id, message });
  else dismissNotice(NOTICE);
}

/** A selection from the very start may be on its way to Obojobo. */
function warnOfSelection(): void {
  const { from, to } = jsonView.state.selection.main;
  if (from === 0 && to > 0) warnOfNullIds(jsonView.state.sliceDoc(from, to));
}

/** Hands out the JSON of the text as it stands, and an earlier one only if the user insists. */
function handOut(verb: 'Copy' | 'Save', deliver: (json: string) => void): void {
  const documentId = useDocuments.getState().id;

  function deliverAndWarn(json: string): void {
    deliver(json);
    warnOfNullIds(json);
  }

  whenCompiled(({ isStale, hasDraft }) => {
    if (useDocuments.getState().id !== documentId) return;
    const json = jsonView.state.doc.toString();
    if (!isStale) return deliverAndWarn(json);
    const earlier = { label: `${verb} the earlier version`, run: () => deliverAndWarn(json) };
    showAlert({
      key: NOTICE,
      documentId,
      message: 'The text does not compile, so there is no JSON of it. See Problems.',
      action: hasDraft ? earlier : undefined,
    });
    const stop = useResults.subscribe((results) => {
      if (results.isStale) return;
      stop();
      dismissNotice(NOTICE);
    });
  });
}

let searchLoading: Promise<() => void> | undefined;

/** Makes the JSON searchable, and gives the way to open the search. */
function loadSearch(): Promise<() => void> {
  return (searchLoading ??= afterFirstPaint(async () => {
    const { searching, openSearchPanel } = await import('../ui/searching.ts');
    jsonView.dispatch({ effects: StateEffect.appendConfig.of(searching) });
    return () => openSearchPanel(jsonView);
  }));
}

function search(): void {
  loadSearch().then((open) => open(), reportFailure);
}

function copy(): void {
  handOut('Copy', (json) => void copyText(json, 'the Draft JSON'));
}

function save(): void {
  handOut('Save', (json) => download(fileName(useDocuments.getState().name, 'json'), json));
}

export function JsonTools(): ReactNode {
  return (
    <>
      <IconButton icon={Search} label="Search the JSON" onClick={search} />
      <IconButton icon={Copy} label="Copy the JSON" onClick={copy} />
      <IconButton icon={Download} label="Save the JSON as a file" onClick={save} />
    </>
  );
}

export function JsonPane(): ReactNode {
  useEffect(() => void loadSearch().catch(reportFailure), []);
  // Until then the view holds the JSON of the module that was open before.
  const isCompiled = useResults(({ compiledText }) => compiledText !== null);
  return (
    <section
      className="pane"
      aria-label="Draft JSON"
      aria-busy={!isCompiled}
      onCopy={warnOfSelection}
    >
      <StaleNote />
      <CodeHost view={jsonView} />
    </section>
  );
}
