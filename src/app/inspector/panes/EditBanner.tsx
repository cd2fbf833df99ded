import type { ReactNode } from 'react';
import { toHex } from '../../../capture/bytes/write.ts';
import { LONGEST_EDITABLE_INPUT, type EncodedXml } from '../../../capture/inspect/models.ts';
import { Button } from '../../ui/Button.tsx';
import { captureInspection } from '../capture-inspection.ts';
import { changeSource, replaceCapture, useCapture } from '../capture.ts';

/** Says that the bytes are those of the edited XML, while the input stays as it was pasted. */
export function EditBanner(): ReactNode {
  const { editedXml, encoded } = useCapture();
  const isStale = captureInspection.useStore(({ summary }) =>
    summary?.problems.some(({ source, severity }) => source === 'xml' && severity === 'error'),
  );
  if (editedXml === undefined) return null;

  function keep({ bytes, language: needed }: EncodedXml): void {
    const { language = needed, codepages, view } = useCapture.getState();
    const input = bytes.length * 3 <= LONGEST_EDITABLE_INPUT ? toHex(bytes) : bytes;
    replaceCapture({ input, language, codepages, view }, 'The new bytes are now the input.');
  }

  return (
    <div className="inspect-banner" data-stale={isStale || undefined}>
      <span>
        {isStale
          ? 'The XML has an error, so these bytes are stale.'
          : 'These are the bytes of your edited XML.'}
      </span>
      <Button disabled={!encoded || isStale} onClick={() => encoded && keep(encoded)}>
        Use as input
      </Button>
      <Button onClick={() => changeSource({})}>Discard edits</Button>
    </div>
  );
}
