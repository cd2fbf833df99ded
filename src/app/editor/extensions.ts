import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, foldGutter } from '@codemirror/language';
import { search, searchKeymap } from '@codemirror/search';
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
import { commandKeymap } from './commands.ts';
import { completion } from './completion.ts';
import { diagnostics } from './diagnostics.ts';
import { hoverHelp } from './hover.ts';
import { clickToFollow } from './ids.ts';
import { indentation } from './indentation.ts';
import { language } from './language.ts';
import { editorTheme } from './theme.ts';

/** All that makes CodeMirror an editor of OboXML. Of two keymaps, the earlier one wins. */
export const oboxmlEditor: Extension = [
  editorTheme,
  codeTheme,
  EditorView.contentAttributes.of({ 'aria-label': 'OboXML source', tabindex: '0' }),
  placeholder('Type < to start a module, choose from Insert, or paste OboXML or Draft JSON.'),
  language,
  history(),

  diagnostics,
  lineNumbers(),
  foldGutter(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  bracketMatching({ brackets: '' }),
  drawSelection(),
  EditorState.allowMultipleSelections.of(true),
  search({ top: true }),

  completion,
  hoverHelp,
  clickToFollow,
  indentation,
  autoClose,
  wholeTextInput,
  commandKeymap,
  keymap.of([...searchKeymap, ...defaultKeymap, ...historyKeymap]),
];
