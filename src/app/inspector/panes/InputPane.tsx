import { Braces, Eraser } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Pane } from '../../ui/Pane.tsx';
import { replaceCapture, replaceInput, useCapture } from '../capture.ts';
import { InputBox } from './InputBox.tsx';
import { InputOptions } from './InputOptions.tsx';
import './input-pane.css';

export const CODEPAGES_ID = 'wbxml-codepages';
const CODEPAGES_HINT =
  'Your own vocabulary as JSON, typed or dropped:\n[{ "namespace": "shop", "tags": { "0x05": "order", "0x06": "item" } }]';

export function InputPane(): ReactNode {
  const { input, name, codepages, editedXml } = useCapture();
  const hasCodepages = codepages !== undefined;

  function toggleCodepages(): void {
    const next = { ...useCapture.getState(), codepages: hasCodepages ? undefined : '' };
    if (codepages) replaceCapture(next, 'Removed your code pages.');
    else useCapture.setState(next);
  }

  const tools = (
    <>
      {name && <span className="muted input-name">{name}</span>}
      <Button icon={Braces} aria-pressed={hasCodepages} onClick={toggleCodepages}>
        Code pages
      </Button>
      <IconButton
        icon={Eraser}
        label="Clear"
        disabled={input.length === 0 && !editedXml}
        onClick={() => replaceInput('', 'Cleared the capture.')}
      />
    </>
  );
  return (
    <Pane title="WBXML input" tools={tools}>
      <div className="input-boxes">
        <InputBox />
        {hasCodepages && (
          <textarea
            id={CODEPAGES_ID}
            className="inspect-text"
            aria-label="Code pages as JSON"
            placeholder={CODEPAGES_HINT}
            value={codepages}
            onChange={(event) => useCapture.setState({ codepages: event.target.value })}
            spellCheck={false}
            autoCapitalize="off"
          />
        )}
      </div>
      <InputOptions />
    </Pane>
  );
}
