import { Copy, CornerLeftUp } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Range } from '../../../base/diagnostic.ts';
import { counted } from '../../../base/wording.ts';
import type { Content, Selection } from '../../../capture/inspect/models.ts';
import { Button } from '../../ui/Button.tsx';
import { copyText } from '../../ui/export.ts';
import { Menu } from '../../ui/Menu.tsx';
import { EmptyNote, Pane } from '../../ui/Pane.tsx';
import { captureInspection as inspection } from '../capture-inspection.ts';
import { replaceCapture, useCapture } from '../capture.ts';
import { copyItems } from '../exports.ts';
import { hexDigits } from '../views/ranges.ts';
import './selection-pane.css';

/** The selected token, explained. */
export function SelectionPane(): ReactNode {
  const selection = inspection.useStore((state) => state.selection);
  return (
    <Pane
      title="Selection"
      region="Selection"
      tools={selection && <SelectionTools selection={selection} />}
    >
      <p className="selection-explanation" aria-live="polite">
        {selection?.explanation}
      </p>
      {selection ? (
        <Details selection={selection} />
      ) : (
        <EmptyNote>Select a byte, a row or a place in the XML to have it explained.</EmptyNote>
      )}
    </Pane>
  );
}

function SelectionTools({ selection }: { readonly selection: Selection }): ReactNode {
  const { offset, token, path } = selection;
  const pathText = path.map(({ name }) => `/${name}`).join('');
  const copyPath = { label: 'Its path', run: () => void copyText(pathText, 'the path') };
  return (
    <>
      <span className="muted selection-place">
        byte {offset} (0x{hexDigits(offset, 2)}) · token of {counted(token.to - token.from, 'byte')}
      </span>
      <Menu
        label="Copy"
        name="Copy the node"
        icon={Copy}
        items={[...copyItems(inspection, offset), 'separator', copyPath]}
      />
    </>
  );
}

function Details({ selection }: { readonly selection: Selection }): ReactNode {
  const { path, bits, entry, content, token } = selection;
  return (
    <div className="selection-details">
      <ol className="selection-path" aria-label="Path">
        {path.map(({ name, offset }) => (
          <li key={offset}>
            <button type="button" onClick={() => inspection.select(offset, 'command')}>
              {name}
            </button>
          </li>
        ))}
      </ol>
      <div className="selection-columns">
        {(bits.length > 0 || entry) && (
          <div>
            {bits.map(({ pattern, meaning }, index) => (
              <div key={index}>
                <code>{pattern}</code> <span className="muted">{meaning}</span>
              </div>
            ))}
            {entry && (
              <Button
                variant="outlined"
                icon={CornerLeftUp}
                onClick={() => inspection.select(entry.from, 'command')}
              >
                Go to the string-table entry
              </Button>
            )}
          </div>
        )}
        {content && <ContentViewer key={token.from} content={content} />}
      </div>
    </div>
  );
}

async function openNested({ from, to }: Range): Promise<void> {
  const input = await inspection.ask('bytes', { from, to });
  if (input) {
    replaceCapture({ input, view: useCapture.getState().view }, 'Opened the nested document.');
  }
}

function ContentViewer({ content }: { readonly content: Content }): ReactNode {
  const { text, hex, isBinary, nested } = content;
  const ways: Record<string, string> = {
    ...(nested && { Document: nested.xml }),
    ...(isBinary ? { Hex: hex, Text: text } : { Text: text, Hex: hex }),
  };
  const titles = Object.keys(ways);
  const [chosen, choose] = useState('');
  const shown = titles.includes(chosen) ? chosen : (titles[0] ?? '');

  return (
    <div className="selection-content">
      <div className="selection-ways" role="group" aria-label="Show the data as">
        {titles.map((title) => (
          <Button key={title} aria-pressed={title === shown} onClick={() => choose(title)}>
            {title}
          </Button>
        ))}
        {nested && (
          <Button variant="outlined" onClick={() => void openNested(nested)}>
            Open as a capture
          </Button>
        )}
      </div>
      <pre>{ways[shown]}</pre>
    </div>
  );
}
