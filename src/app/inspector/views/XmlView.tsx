import { useCallback, useEffect, type ReactNode } from 'react';
import type { Range } from '../../../base/diagnostic.ts';
import type { ShownText } from '../../../capture/inspect/models.ts';
import { CodeHost } from '../../ui/CodeHost.tsx';
import { captureInspection as inspection } from '../capture-inspection.ts';
import { useCapture } from '../capture.ts';
import { OnlyTheStart } from './code-view.tsx';
import { useAnswer } from './use-answer.ts';
import { loadXml, markHovered, markSelected, selectAtCursor, xmlEditor } from './xml-editor.ts';

/** The XML of the input, once the worker has caught up and unless the user's edit is shown. */
function askDecodedXml(): Promise<ShownText | null> {
  const isWanted =
    useCapture.getState().editedXml === undefined && !inspection.useStore.getState().isBusy;
  return isWanted ? inspection.askPatiently('shownText', 'xml') : Promise.resolve(null);
}

function useTextRange(offset: number | undefined, revision: number): Range | undefined {
  const ask = useCallback(
    async () => (offset === undefined ? undefined : inspection.ask('textRange', offset)),
    [offset],
  );
  return useAnswer(ask, revision);
}

/** The capture as XML. Editing it gives new bytes. */
export function XmlView(): ReactNode {
  const { revision, selection, hover } = inspection.useStore();
  const editedXml = useCapture((state) => state.editedXml);
  const decoded = useAnswer(askDecodedXml, revision);
  const selectedRange = useTextRange(selection?.offset, revision);
  const hoveredRange = useTextRange(hover?.from, revision);

  useEffect(() => {
    if (decoded && useCapture.getState().editedXml === undefined) loadXml(decoded, true);
  }, [decoded]);

  useEffect(() => {
    if (editedXml !== undefined) loadXml({ text: editedXml, isWhole: true }, false);
  }, [editedXml]);

  useEffect(() => {
    if (revision > 0 && xmlEditor.hasFocus) void selectAtCursor();
  }, [revision]);

  useEffect(() => markSelected(selectedRange, !xmlEditor.hasFocus), [selectedRange]);
  useEffect(() => markHovered(hoveredRange), [hoveredRange]);

  return (
    <>
      {decoded?.isWhole === false && <OnlyTheStart />}
      <CodeHost view={xmlEditor} />
    </>
  );
}
