import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const highlighting = HighlightStyle.define([
  { tag: tags.tagName, color: 'var(--syntax-tag)' },
  { tag: tags.attributeName, color: 'var(--syntax-attribute)' },
  { tag: [tags.attributeValue, tags.string], color: 'var(--syntax-string)' },
  { tag: [tags.character, tags.number], color: 'var(--syntax-number)' },
  { tag: [tags.comment, tags.meta], color: 'var(--syntax-comment)' },
  { tag: [tags.angleBracket, tags.operator], color: 'var(--syntax-punctuation)' },
]);

const control = {
  height: '24px',
  border: '1px solid var(--border-strong)',
  borderRadius: 'var(--radius)',
  background: 'var(--surface)',
  color: 'inherit',
  font: 'inherit',
};

const frame = EditorView.theme({
  '&': { flex: 1, minHeight: 0, background: 'var(--surface)', color: 'var(--text)' },
  '&.cm-focused': { outline: 'none' },
  // An outline would lie under the gutter, and a view that is only read has no caret to show focus.
  '&.cm-focused::after': {
    content: '""',
    position: 'absolute',
    inset: 0,
    border: '1px solid var(--accent)',
    pointerEvents: 'none',
  },
  '.cm-scroller': { flex: 1, overflow: 'auto', font: 'var(--font-code)' },
  '.cm-content': { padding: '6px 0', caretColor: 'var(--text)' },
  '.cm-cursor, .cm-dropCursor': { borderLeft: '2px solid var(--accent)' },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground':
    { background: 'var(--selection)' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'var(--current-line)' },
  '.cm-placeholder': { color: 'var(--text-muted)' },
  '.cm-gutters': { border: 'none', background: 'var(--surface)', color: 'var(--text-muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '36px' },
  // The default arrows are glyphs, which differ from font to font and sit off the line.
  '.cm-foldGutter span': {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'center',
    width: '18px',
    height: '20px',
    fontSize: 0,
  },
  // Borders draw the triangle. A rotation would make each one a layer to arrange at every key.
  '.cm-foldGutter span::before': {
    content: '""',
    border: 'solid transparent',
    borderWidth: '4px 3.5px 0',
    borderTopColor: 'var(--border-strong)',
  },
  '.cm-foldGutter span[title^=Unfold]::before': {
    borderWidth: '3.5px 0 3.5px 4px',
    borderColor: 'transparent var(--accent)',
  },
  '.cm-foldPlaceholder': {
    padding: '0 6px',
    border: 'none',
    background: 'var(--accent-soft)',
    color: 'var(--accent)',
  },
  '.cm-searchMatch': { background: 'var(--match)' },
  '.cm-searchMatch-selected': { outline: '1px solid var(--warning)' },
  '.cm-panels': { zIndex: 2, background: 'var(--surface-sunken)', color: 'inherit' },
  '.cm-panels-top': { borderBottom: '1px solid var(--border)' },
  '.cm-panels-bottom': { borderTop: '1px solid var(--border)' },
  '.cm-panel.cm-search': { padding: '4px 32px 4px 8px', fontSize: 'var(--text-small)' },
  '.cm-panel.cm-search label': {
    display: 'inline-flex',
    alignItems: 'center',
    height: '24px',
    fontSize: 'inherit',
    verticalAlign: 'middle',
  },
  '.cm-panel.cm-search [name=close]': {
    top: '6px',
    width: '24px',
    height: '24px',
    color: 'inherit',
  },
  '.cm-textfield, .cm-button, .cm-button:active': control,
  '.cm-button': { padding: '0 8px', cursor: 'pointer' },
  '.cm-tooltip': {
    border: '1px solid var(--border)',
    borderRadius: 'var(--radius)',
    background: 'var(--surface-raised)',
    boxShadow: 'var(--shadow)',
  },
});

/** The look of every CodeMirror view, from the page's own colours. It fills a flex column. */
export const codeTheme: Extension = [frame, syntaxHighlighting(highlighting)];
