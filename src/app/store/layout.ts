import { create } from 'zustand';

export type Workspace = 'author' | 'inspect';
export type OutputPane = 'json' | 'preview';
export type AuthorPane = OutputPane | 'source' | 'outline' | 'problems' | 'bytes';

interface LayoutState {
  readonly workspace: Workspace;
  /** Which of the two is shown beside the editor. */
  readonly output: OutputPane;
  /** The one pane that a phone has room for. */
  readonly phonePane: AuthorPane;
  readonly isPreviewFullWindow: boolean;
}

export const useLayout = create<LayoutState>(() => ({
  workspace: 'author',
  output: 'json',
  phonePane: 'source',
  isPreviewFullWindow: false,
}));

/** Brings a pane of the Author workspace into view. */
export function showPane(pane: AuthorPane): void {
  useLayout.setState(({ output, isPreviewFullWindow }) => ({
    workspace: 'author',
    phonePane: pane,
    output: pane === 'json' || pane === 'preview' ? pane : output,
    isPreviewFullWindow: isPreviewFullWindow && pane === 'preview',
  }));
}

export function showWorkspace(workspace: Workspace): void {
  useLayout.setState({ workspace, isPreviewFullWindow: false });
}
