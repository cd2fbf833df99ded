// Each entry of the browser's history remembers its module, for a reload and for Back and Forward.
import { isRecord } from '../../oboxml/draft.ts';
import { isPermalink } from '../../permalink/address.ts';
import { useDocuments } from '../store/documents.ts';
import { showPane, showWorkspace, useLayout } from '../store/layout.ts';
import { reportFailure } from '../store/notices.ts';

export interface Place {
  readonly documentId: string;
  /** The preview fills the window. A learner who reloads should not be shown the answers. */
  readonly isLesson: boolean;
}

export function rememberedPlace(): Place | undefined {
  const state: unknown = history.state;
  if (!isRecord(state) || typeof state.documentId !== 'string') return undefined;
  return { documentId: state.documentId, isLesson: state.isLesson === true };
}

function rememberPlace(): void {
  const documentId = useDocuments.getState().id;
  const isLesson = useLayout.getState().isPreviewFullWindow;
  if (documentId) history.replaceState({ documentId, isLesson } satisfies Place, '');
}

export function removeFragment(): void {
  history.replaceState(history.state, '', location.pathname + location.search);
}

export function showLesson(): void {
  showPane('preview');
  useLayout.setState({ isPreviewFullWindow: true });
}

export function keepTabHistory(openDocument: (id: string) => Promise<void>): void {
  async function returnTo({ documentId, isLesson }: Place): Promise<void> {
    await openDocument(documentId);
    if (isLesson) showLesson();
    else showWorkspace('author');
  }

  useDocuments.subscribe(({ id }, before) => {
    if (id !== before.id) rememberPlace();
  });
  useLayout.subscribe(({ workspace, isPreviewFullWindow }, before) => {
    if (isPreviewFullWindow !== before.isPreviewFullWindow) rememberPlace();
    // A capture's link stays in the address bar for a reload, but not once the user has left it.
    if (workspace === 'author' && before.workspace === 'inspect') removeFragment();
  });

  // In turn, so that the last of several quick steps is the one that stays.
  let steps = Promise.resolve();
  addEventListener('popstate', () => {
    const place = rememberedPlace();
    // A link that has just been followed has made a new entry.
    if (!place) return rememberPlace();
    if (isPermalink(location.hash)) return;
    steps = steps.then(() => returnTo(place)).catch(reportFailure);
  });
}
