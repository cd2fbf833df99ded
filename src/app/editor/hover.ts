import { activateHover, type EditorView, hoverTooltip } from '@codemirror/view';
import { sourceString } from '../store/source.ts';
import { authorWorker } from '../store/worker.ts';
import { helpView } from './help-view.ts';

export const hoverHelp = hoverTooltip(
  async ({ state }, position, side) => {
    const character = side < 0 ? position - 1 : position;
    const found = await authorWorker.call('assist', 'helpAt', sourceString(state.doc), character);
    if (!found) return null;
    const { from, to, title, help } = found;
    return { pos: from, end: to, above: true, create: () => ({ dom: helpView(help, title) }) };
  },
  { hideOnChange: true },
);

/** Hover help for the keyboard. It stays until the cursor moves. */
export function showHelp(view: EditorView): void {
  const { head } = view.state.selection.main;
  const side = /\w/.test(view.state.sliceDoc(head, head + 1)) ? 1 : -1;
  activateHover(view, head, side, {
    until: ({ docChanged, selection }) => docChanged || !!selection,
  });
}
