import { activateHover, type EditorView, hoverTooltip } from '@codemirror/view';
import { askModule } from '../store/worker.ts';
import { helpView } from './help-view.ts';

export const hoverHelp = hoverTooltip(
  async (_view, position, side) => {
    const character = side < 0 ? position - 1 : position;
    const found = await askModule('helpAt', character);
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
