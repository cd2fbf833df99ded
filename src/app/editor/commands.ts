// Every command of the editor, for its keymap, its menu and the list of shortcuts.

import { indentLess, indentMore, redo, toggleComment, undo } from '@codemirror/commands';
import { foldCode, unfoldAll, unfoldCode } from '@codemirror/language';
import { nextDiagnostic, previousDiagnostic } from '@codemirror/lint';
import { gotoLine, openSearchPanel } from '@codemirror/search';
import { type EditorView, keymap } from '@codemirror/view';
import { reportFailure } from '../store/notices.ts';
import { suggestHere } from './completion.ts';
import { fixAtCursor } from './diagnostics.ts';
import { openDialog } from './dialogs.ts';
import { showHelp } from './hover.ts';
import { goToId, startRenaming } from './ids.ts';
import { formatSource } from './rewrite.ts';
import { toggleStyle } from './text-styles.ts';

export interface Command {
  readonly label: string;
  /** In CodeMirror's notation, where Mod is Ctrl, or Cmd on a Mac. */
  readonly key: string;
  readonly macKey?: string;
  readonly isInMenu?: true;
  readonly run: (view: EditorView) => unknown;
}

export const COMMANDS: Record<string, readonly Command[]> = {
  Write: [
    { label: 'Suggest what fits here', key: 'Ctrl-Space', run: suggestHere, isInMenu: true },
    { label: 'Explain what is at the cursor', key: 'Mod-Shift-h', run: showHelp },
    { label: 'Undo', key: 'Mod-z', run: undo, isInMenu: true },
    { label: 'Redo', key: 'Mod-Shift-z', run: redo, isInMenu: true },
  ],
  Style: [
    { label: 'Bold', key: 'Mod-b', run: (view) => toggleStyle(view, 'b'), isInMenu: true },
    { label: 'Italic', key: 'Mod-i', run: (view) => toggleStyle(view, 'i'), isInMenu: true },
    { label: 'Link', key: 'Mod-k', run: (view) => toggleStyle(view, 'a'), isInMenu: true },
    { label: 'LaTeX', key: 'Mod-e', run: (view) => toggleStyle(view, 'latex'), isInMenu: true },
  ],
  Find: [
    { label: 'Find and replace', key: 'Mod-f', run: openSearchPanel, isInMenu: true },
    { label: 'Go to id', key: 'Mod-Shift-o', run: goToId, isInMenu: true },
    { label: 'Rename id', key: 'F2', run: startRenaming, isInMenu: true },
    { label: 'Go to line', key: 'Mod-Alt-g', run: gotoLine },
  ],
  Mend: [
    { label: 'Next problem', key: 'F8', run: nextDiagnostic, isInMenu: true },
    { label: 'Previous problem', key: 'Shift-F8', run: previousDiagnostic },
    { label: 'Quick fix', key: 'Mod-.', run: fixAtCursor, isInMenu: true },
  ],
  Arrange: [
    { label: 'Format', key: 'Mod-Shift-f', run: formatSource },
    { label: 'Indent', key: 'Mod-]', run: indentMore },
    { label: 'Outdent', key: 'Mod-[', run: indentLess },
    { label: 'Comment out', key: 'Mod-/', run: toggleComment },
    { label: 'Fold', key: 'Ctrl-Shift-[', macKey: 'Mod-Alt-[', run: foldCode },
    { label: 'Unfold', key: 'Ctrl-Shift-]', macKey: 'Mod-Alt-]', run: unfoldCode },
    { label: 'Unfold all', key: 'Ctrl-Alt-]', run: unfoldAll },
  ],
  Help: [
    {
      label: 'Keyboard shortcuts',
      key: 'F1',
      run: () => openDialog({ kind: 'shortcuts' }),
      isInMenu: true,
    },
  ],
};

export function runCommand(view: EditorView, run: Command['run']): true {
  Promise.resolve(run(view)).catch(reportFailure);
  return true;
}

export const commandKeymap = keymap.of(
  Object.values(COMMANDS)
    .flat()
    .map(({ key, macKey, run }) => ({ key, mac: macKey, run: (view) => runCommand(view, run) })),
);

const IS_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** A shortcut as it is written on this keyboard: "Ctrl+Shift+O". */
export function describeKey({ key, macKey = key }: Pick<Command, 'key' | 'macKey'>): string {
  const parts = (IS_MAC ? macKey : key).replace('Mod', IS_MAC ? 'Cmd' : 'Ctrl').split('-');
  return parts.map((part) => (part.length === 1 ? part.toUpperCase() : part)).join('+');
}
