import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '../ui/theme.css';
import '../ui/base.css';
import './shell/fonts.css';
import { guardSecondClicks } from '../ui/second-click.ts';
import { reopenLastDocument } from './documents/actions.ts';
import { startSaving } from './documents/open-documents.ts';
import { acceptDroppedFiles } from './documents/open-file.ts';
import { startLiveResults } from './draft/live-results.ts';
import { watchPastes } from './importing/watch-pastes.ts';
import { openLink } from './share/open-link.ts';
import { App } from './shell/App.tsx';
import { keepFocus } from './shell/keep-focus.ts';
import { keepOfflineCopy, offerReloadForMissingParts } from './shell/offline.ts';
import { useDocuments } from './store/documents.ts';
import { reportFailure } from './store/notices.ts';

async function start(): Promise<void> {
  startLiveResults();
  offerReloadForMissingParts();

  // The page is drawn once it has its document, so that nothing typed can be replaced by it.
  await startSaving().catch(reportFailure);
  await openLink().catch(reportFailure);
  if (!useDocuments.getState().id) await reopenLastDocument().catch(reportFailure);

  createRoot(document.body.appendChild(document.createElement('div'))).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );

  addEventListener('hashchange', () => void openLink().catch(reportFailure));
  acceptDroppedFiles();
  watchPastes();
  keepFocus();
  guardSecondClicks(document);
  await keepOfflineCopy();
}

void start();
