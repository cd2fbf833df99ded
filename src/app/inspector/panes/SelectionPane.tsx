import { Copy, CornerLeftUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted, shorten } from '../../../base/wording.ts';
import type { Selection } from '../../../capture/inspect/models.ts';
import { Button } from '../../../ui/Button.tsx';
import { copyText } from '../../ui/export.ts';
import { Menu } from '../../ui/Menu.tsx';
import { Pane } from '../../ui/Pane.tsx';
import { captureInspection as inspection } from '../capture-inspection.ts';
import { copyItems } from '../exports.ts';
import { useShownMatch } from '../search.ts';
import { ContentViewer } from '../views/ContentViewer.tsx';
import { Fields, Headers } from '../views/Fields.tsx';
import { Marked } from '../views/Marked.tsx';
import { hexDigits } from '../views/ranges.ts';
import './selection-pane.css';

/** The selected token, explained. */
export function SelectionPane(): ReactNode {
  const selection = inspection.useStore((state) => state.selection);
  const message = inspection.useStore(({ summary }) => summary?.message);
  const excerpt = useShownMatch()?.excerpt;
  const envelopes = message?.hasBody ? message.envelopes : [];
  return (
    <Pane
      title="Selection"
      region="Selection"
      tools={selection && <SelectionTools selection={selection} />}
    >
      <div className="selection-details" role="group" aria-label="Details" tabIndex={0}>
        <div aria-live="polite">
          {excerpt && (
            <p className="selection-match">
              <Marked excerpt={excerpt} />
            </p>
          )}
          {selection && <Explanation selection={selection} />}
        </div>
        {selection ? (
          <Details selection={selection} />
        ) : (
          <>
            <p className="muted">
              Select a byte, a row or a place in the XML to have it explained.
            </p>
            <Headers envelopes={envelopes} />
          </>
        )}
      </div>
    </Pane>
  );
}

function Explanation({ selection }: { readonly selection: Selection }): ReactNode {
  const { meaning, explanation } = selection;
  return (
    <>
      {meaning && (
        <p className="selection-explanation" data-kind={meaning.kind}>
          {meaning.element} {shorten(meaning.value, 12)}: {meaning.meaning}
        </p>
      )}
      <p className={meaning ? 'muted' : 'selection-explanation'}>{explanation}</p>
    </>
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
  const { path, bits, entry, attributes, meaning, content, token } = selection;
  return (
    <>
      <ol className="selection-path" aria-label="Path">
        {path.map(({ name, offset }) => (
          <li key={offset}>
            <button type="button" onClick={() => inspection.select(offset, 'command')}>
              {name}
            </button>
          </li>
        ))}
      </ol>
      <Fields fields={[...attributes, ...(meaning?.fields ?? [])]} />
      <div className="selection-columns">
        {content && <ContentViewer key={token.from} content={content} offset={token.from} />}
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
      </div>
    </>
  );
}
