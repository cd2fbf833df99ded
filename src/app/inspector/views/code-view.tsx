import { defaultKeymap } from '@codemirror/commands';
import { foldGutter, foldKeymap } from '@codemirror/language';
import { search, searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { ReactNode } from 'react';
import { codeTheme } from '../../ui/code-theme.ts';

/** What the XML and the object have in common as CodeMirror views. */
export function codeView(label: string): Extension {
  return [
    codeTheme,
    EditorView.lineWrapping,
    foldGutter(),
    search({ top: true }),
    keymap.of([...defaultKeymap, ...searchKeymap, ...foldKeymap]),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
  ];
}

export function OnlyTheStart(): ReactNode {
  return (
    <div className="inspect-banner">
      This is too long to show in full or to edit. Download gives all of it.
    </div>
  );
}
