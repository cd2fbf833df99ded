import { EditorView } from '@codemirror/view';

const SEVERITIES = ['error', 'warning', 'info'];

const severityStyles = SEVERITIES.flatMap((severity) => {
  const color = `var(--${severity})`;
  const line = severity === 'info' ? 'dotted' : 'wavy';
  return Object.entries({
    [`.cm-lintRange-${severity}`]: {
      background: 'none',
      textDecoration: `underline ${line} ${color}`,
    },
    [`.cm-lint-marker-${severity}`]: { content: 'normal', background: color },
    [`.cm-lintPoint-${severity}:after`]: { borderBottomColor: color },
    [`.cm-diagnostic-${severity}`]: { borderLeft: `3px solid ${color}` },
  });
});

/** What the source editor shows beyond other code views: problems, completion and help. */
export const editorTheme = EditorView.theme({
  '.cm-line': {
    paddingLeft: 'calc(4px + min(var(--hanging, 0ch), 30vw))',
    textIndent: 'calc(-1 * min(var(--hanging, 0ch), 30vw))',
  },
  '.cm-line *': { textIndent: 0 },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '26px' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--accent-soft)' },
  '&.cm-focused .cm-nonmatchingBracket': { background: 'none' },
  '.cm-snippetField': { background: 'none', boxShadow: '0 0 0 1px var(--border-strong)' },
  '.cm-specialChar': { color: 'var(--error)' },

  ...Object.fromEntries(severityStyles),
  '.cm-lintRange': { paddingBottom: 0, textUnderlineOffset: '3px', textDecorationSkipInk: 'none' },
  '.cm-gutter-lint': { width: '14px' },
  '.cm-gutter-lint .cm-gutterElement': { padding: '6px 0 0 6px' },
  '.cm-lint-marker': { width: '8px', height: '8px', borderRadius: '50%' },
  '.cm-diagnostic': { padding: '6px 10px' },
  '.cm-diagnosticAction': {
    display: 'block',
    margin: '6px 0 2px',
    padding: '3px 8px',
    borderRadius: 'var(--radius)',
    background: 'var(--accent-soft)',
    color: 'var(--accent)',
  },
  '.cm-diagnosticSource': {
    opacity: 1,
    color: 'var(--text-muted)',
    font: '11px/18px var(--font-mono)',
  },

  '.cm-tooltip': { zIndex: 'calc(var(--layer-full-window) - 1)' },
  '.cm-tooltip-hover, .cm-tooltip-lint': { maxWidth: 'min(440px, 90vw)' },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--border)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    minWidth: '220px',
    maxWidth: 'min(440px, 90vw)',
    maxHeight: '272px',
    padding: '4px',
    font: 'var(--font-code)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': {
    display: 'flex',
    justifyContent: 'space-between',
    padding: '2px 8px',
    borderRadius: 'var(--radius)',
    lineHeight: '20px',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--accent-soft)',
    color: 'inherit',
  },
  '.cm-completionMatchedText': { color: 'var(--accent)', fontWeight: 600, textDecoration: 'none' },
  '.cm-completionDetail': {
    marginLeft: '20px',
    overflow: 'hidden',
    color: 'var(--text-muted)',
    font: 'var(--text-small)/20px var(--font-sans)',
    textOverflow: 'ellipsis',
  },
  '.cm-tooltip.cm-completionInfo': { padding: 0, whiteSpace: 'normal' },
  // With no room beside the list, CodeMirror would put the help over it, by a style of the element.
  '.cm-tooltip.cm-completionInfo[class*="-narrow"]': {
    inset: 'calc(100% + 4px) auto auto 0 !important',
    maxWidth: '100% !important',
  },
  '.cm-tooltip-above > .cm-tooltip.cm-completionInfo[class*="-narrow"]': {
    inset: 'auto auto calc(100% + 4px) 0 !important',
  },
  '.next-field': {
    display: 'none',
    position: 'absolute',
    top: '8px',
    right: '12px',
    height: '40px',
  },
  '@media (max-width: 760px), (pointer: coarse)': {
    '.next-field:not([hidden])': { display: 'inline-flex' },
    '.cm-tooltip.cm-tooltip-autocomplete > ul': { maxHeight: '152px' },
  },

  '.editor-help': { display: 'grid', gap: '4px', maxWidth: '360px', padding: '8px 10px' },
  '.editor-help p': { margin: 0 },
  '.editor-help p + p': { color: 'var(--text-muted)', fontSize: 'var(--text-small)' },
  '.editor-help code, .editor-help strong': { fontFamily: 'var(--font-mono)', fontSize: '0.95em' },
});
