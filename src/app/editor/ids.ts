import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { IdMention } from '../../oboxml/assist/ids.ts';
import { reportFailure, showStatus } from '../store/notices.ts';
import { askModule } from '../store/worker.ts';
import { openDialog } from './dialogs.ts';
import { reveal } from './edits.ts';

function idAtCursor({ state }: EditorView): Promise<IdMention | undefined> {
  return askModule('idAt', state.selection.main.head);
}

/** Goes to the component that the id at the cursor refers to. False if it is no reference. */
async function followReference(view: EditorView): Promise<boolean> {
  const mention = await idAtCursor(view);
  if (!mention?.isReference) return false;
  const { doc } = view.state;
  const holder = await askModule('findId', mention.id);
  if (!holder) showStatus({ message: 'No component has this id.' });
  else if (view.state.doc === doc) reveal(view, holder);
  return true;
}

/** Follows the reference at the cursor, or else lists the ids to choose from. */
export async function goToId(view: EditorView): Promise<void> {
  if (!(await followReference(view))) openDialog({ kind: 'go-to-id' });
}

export async function startRenaming(view: EditorView): Promise<void> {
  const mention = await idAtCursor(view);
  if (mention) openDialog({ kind: 'rename-id', id: mention.id });
  else {
    showStatus({
      message: 'There is no id here. Put the cursor on the id that you want to rename.',
    });
  }
}

export const clickToFollow: Extension = [
  EditorView.clickAddsSelectionRange.of((event) => event.altKey),
  EditorView.domEventObservers({
    click({ ctrlKey, metaKey }, view) {
      if (ctrlKey || metaKey) followReference(view).catch(reportFailure);
    },
  }),
];
