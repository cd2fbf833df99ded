import type { ReactNode } from 'react';
import { toHex } from '../../../bytes/write.ts';
import { LONGEST_EDITABLE_INPUT } from '../../../worker/inspect/models.ts';
import { Button } from '../../ui/Button.tsx';
import { captureInspection } from '../capture-inspection.ts';
import { changeSource, replaceInput, useCapture } from '../capture.ts';

/** Says that the bytes are those of the edited XML, while the input stays as it was pasted. */
export function EditBanner(): ReactNode {
  const { editedXml, editedBytes } = useCapture();
  const isStale = captureInspection.useStore(({ summary }) =>
    summary?.problems.some(({ source, severity }) => source === 'xml' && severity === 'error'),
  );
  if (editedXml === undefined) return null;

  function keep(bytes: Uint8Array): void {
    const input = bytes.length * 3 <= LONGEST_EDITABLE_INPUT ? toHex(bytes) : bytes;
    replaceInput(input, 'The new bytes are now the input.');
  }

  return (
    <div className="inspect-banner" data-stale={isStale || undefined}>
      <span>
        {isStale
          ? 'The XML has an error, so these bytes are stale.'
          : 'These are the bytes of your edited XML.'}
      </span>
      <Button disabled={!editedBytes || isStale} onClick={() => editedBytes && keep(editedBytes)}>
        Use as input
      </Button>
      <Button onClick={() => changeSource({})}>Discard edits</Button>
    </div>
  );
}
