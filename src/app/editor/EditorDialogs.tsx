import type { ReactNode } from 'react';
import type { EditorDialog } from './dialogs.ts';
import { GoToIdDialog } from './GoToIdDialog.tsx';
import { RenameIdDialog } from './RenameIdDialog.tsx';
import { ShortcutsDialog } from './ShortcutsDialog.tsx';
import './dialogs.css';

export function EditorDialogs({ dialog }: { readonly dialog: EditorDialog }): ReactNode {
  if (dialog.kind === 'rename-id') return <RenameIdDialog id={dialog.id} />;
  return dialog.kind === 'go-to-id' ? <GoToIdDialog /> : <ShortcutsDialog />;
}
