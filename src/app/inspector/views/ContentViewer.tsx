import { useState, type ReactNode } from 'react';
import type { Range } from '../../../base/diagnostic.ts';
import type { Content } from '../../../capture/inspect/models.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { captureInspection as inspection } from '../capture-inspection.ts';
import { replaceCapture, useCapture } from '../capture.ts';

/** More than this takes scrolling in a pane of a few lines. */
const LONG_VALUE = 120;

async function openNested({ from, to }: Range): Promise<void> {
  const input = await inspection.ask('bytes', { from, to });
  if (input) {
    replaceCapture({ input, view: useCapture.getState().view }, 'Opened the nested document.');
  }
}

interface ContentViewerProps {
  readonly content: Content;
  readonly offset: number;
}

/** The selected value as text, as hex, or as the document that it holds. */
export function ContentViewer({ content, offset }: ContentViewerProps): ReactNode {
  const { text, hex, isBinary, nested } = content;
  const ways: Record<string, string> = {
    ...(nested && { Document: nested.xml }),
    ...(isBinary ? { Hex: hex, Text: text } : { Text: text, Hex: hex }),
  };
  const titles = Object.keys(ways);
  const [chosen, choose] = useState('');
  const [whole, showWhole] = useState<string | null>(null);
  const shown = titles.includes(chosen) ? chosen : (titles[0] ?? '');

  return (
    <div className="selection-content">
      <div className="selection-ways" role="group" aria-label="Show the data as">
        {titles.map((title) => (
          <Button key={title} aria-pressed={title === shown} onClick={() => choose(title)}>
            {title}
          </Button>
        ))}
        {text.length > LONG_VALUE && (
          <Button
            variant="outlined"
            onClick={() => void inspection.askPatiently('wholeValue', offset).then(showWhole)}
          >
            Read in full
          </Button>
        )}
        {nested && (
          <Button variant="outlined" onClick={() => void openNested(nested)}>
            Open as a capture
          </Button>
        )}
      </div>
      <pre>{ways[shown]}</pre>
      {whole !== null && (
        <Dialog title="The whole value" isWide onClose={() => showWhole(null)}>
          <pre className="long-text" role="group" aria-label="Value" tabIndex={0}>
            {whole}
          </pre>
        </Dialog>
      )}
    </div>
  );
}
