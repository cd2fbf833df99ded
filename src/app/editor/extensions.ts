import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, foldGutter } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import { codeTheme } from '../ui/code-theme.ts';
import { wholeTextInput } from '../ui/whole-text-input.ts';
import { autoClose } from './auto-close.ts';
import { indentation } from './indentation.ts';
import { language } from './language.ts';
import { editorTheme } from './theme.ts';

/** What typing OboXML needs; the rest is in assistance.ts. Of two keymaps, the earlier one wins. */
export const oboxmlEditor: Extension = [
  editorTheme,
  codeTheme,
  EditorView.contentAttributes.of({ 'aria-label': 'OboXML source', tabindex: '0' }),
  placeholder('Type < to start a module, choose from Insert, or paste a lesson, a quiz or OboXML.'),
  language,
  history(),

  lineNumbers(),
  foldGutter(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  bracketMatching({ brackets: '' }),
  drawSelection(),
  EditorState.allowMultipleSelections.of(true),

  indentation,
  autoClose,
  wholeTextInput,
  keymap.of([...defaultKeymap, ...historyKeymap]),
];
