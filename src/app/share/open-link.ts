import { isPermalink } from '../../permalink/address.ts';
import type { SharedModule } from '../../permalink/state.ts';
import { openOrCreate } from '../documents/actions.ts';
import { STAND_IN_NAMES } from '../documents/module-name.ts';
import { removeFragment } from '../documents/tab-history.ts';
import { showPane, useLayout } from '../store/layout.ts';
import { useLessonLink } from '../store/lesson-link.ts';
import { dismissNotice, showAlert } from '../store/notices.ts';
import { filesWorker } from '../store/worker.ts';

const BAD_LINK = 'bad-link';

export async function openModule({ name, source, view }: SharedModule): Promise<void> {
  await openOrCreate(name ?? STAND_IN_NAMES.shared, source);
  // It is a saved document now, and a reload should show it as it has been edited.
  removeFragment();
  useLayout.setState({
    output: view === 'lesson' ? 'preview' : 'json',
    isPreviewFullWindow: false,
  });
  showPane(view === 'preview' ? 'preview' : 'source');
}

/** Opens the permalink in the address bar, if there is one. */
export async function openLink(): Promise<void> {
  const { hash } = location;
  if (!isPermalink(hash)) return useLessonLink.setState({ lesson: null });
  const { state, diagnostics } = await filesWorker.call('links', 'readLink', hash);
  if (hash !== location.hash) return;
  dismissNotice(BAD_LINK);

  // A lesson is not saved as a document, so its link stays in the address bar for a bookmark.
  const lesson = state?.kind === 'module' && state.view === 'lesson' ? state : null;
  useLessonLink.setState({ lesson });
  if (lesson) return;
  if (state?.kind === 'module') return openModule(state);
  // A capture is not saved, so its link stays in the address bar for a reload.
  if (state) return (await import('../inspector/capture.ts')).openLinkedCapture(state);

  removeFragment();
  showAlert({ key: BAD_LINK, message: diagnostics.map(({ message }) => message).join(' ') });
}
