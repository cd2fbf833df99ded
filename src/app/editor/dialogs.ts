import { create } from 'zustand';

export type EditorDialog =
  | { readonly kind: 'shortcuts' | 'go-to-id' }
  | { readonly kind: 'rename-id'; readonly id: string };

export const useEditorDialog = create<{ readonly open: EditorDialog | null }>(() => ({
  open: null,
}));

export function openDialog(open: EditorDialog): void {
  useEditorDialog.setState({ open });
}

export function closeDialog(): void {
  useEditorDialog.setState({ open: null });
}
