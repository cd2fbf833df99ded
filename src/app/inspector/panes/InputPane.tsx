import { Braces, Eraser } from 'lucide-react';
import { use, useEffect, useEffectEvent, type ReactNode } from 'react';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Pane } from '../../ui/Pane.tsx';
import { CollapseContext } from '../../ui/Split.tsx';
import { useIsPhone } from '../../ui/use-is-phone.ts';
import { captureInspection } from '../capture-inspection.ts';
import { replaceCapture, replaceInput, useCapture } from '../capture.ts';
import { InputBox } from './InputBox.tsx';
import { InputOptions } from './InputOptions.tsx';
import './input-pane.css';

export const CODEPAGES_ID = 'wbxml-codepages';
const CODEPAGES_HINT =
  'Your own vocabulary as JSON, typed or dropped:\n[{ "namespace": "shop", "tags": { "0x05": "order", "0x06": "item" } }]';

/** A phone has no room for both the input and a list of messages, so the input makes way once. */
function useRoomForMessages(): void {
  const collapse = use(CollapseContext);
  const isCramped = useIsPhone();
  const hasList = captureInspection.useStore(({ summary }) => Boolean(summary?.conversation));
  const makeWay = useEffectEvent(() => {
    if (collapse && !collapse.isCollapsed) collapse.toggle();
  });
  useEffect(() => {
    if (isCramped && hasList) makeWay();
  }, [isCramped, hasList]);
}

export function InputPane(): ReactNode {
  const { input, name, codepages, editedXml } = useCapture();
  const hasCodepages = codepages !== undefined;
  useRoomForMessages();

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
