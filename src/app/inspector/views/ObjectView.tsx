import { json } from '@codemirror/lang-json';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useCallback, useEffect, type ReactNode } from 'react';
import { CodeHost } from '../../ui/CodeHost.tsx';
import type { ViewProps } from '../inspection.ts';
import { OnlyTheStart, codeView } from './code-view.tsx';
import { useAnswer } from './use-answer.ts';

const extensions = [codeView('Document as an object'), json(), EditorState.readOnly.of(true)];
const objectView = new EditorView({ extensions });

/** The document as the library's object API gives it. */
export function ObjectView({ inspection }: ViewProps): ReactNode {
  const revision = inspection.useStore((state) => state.revision);
  const ask = useCallback(() => inspection.askPatiently('shownText', 'json'), [inspection]);
  const shown = useAnswer(ask, revision);

  useEffect(() => {
    objectView.setState(EditorState.create({ doc: shown?.text, extensions }));
  }, [shown?.text]);

  return (
    <>
      {shown?.isWhole === false && <OnlyTheStart />}
      <CodeHost view={objectView} />
    </>
  );
}
