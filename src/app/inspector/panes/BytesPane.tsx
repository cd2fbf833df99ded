import { Copy } from 'lucide-react';
import { useState, type FormEvent, type ReactNode } from 'react';
import { counted, grouped } from '../../../base/wording.ts';
import type { ByteKind } from '../../../capture/inspect/models.ts';
import { showStatus } from '../../store/notices.ts';
import { Menu } from '../../ui/Menu.tsx';
import { EmptyNote, Pane } from '../../ui/Pane.tsx';
import { useIsPhone } from '../../ui/use-is-phone.ts';
import { captureInspection as inspection } from '../capture-inspection.ts';
import { useCapture } from '../capture.ts';
import { copyItems } from '../exports.ts';
import { BytesView } from '../views/BytesView.tsx';
import { readingsOfOffset } from '../views/ranges.ts';
import { Banners } from './Banners.tsx';

const INVITATION =
  'No bytes yet. Paste a capture, take one from Examples, or write a document in the XML tab.';

const LEGEND: Record<ByteKind, string> = {
  header: 'header',
  table: 'string table',
  switch: 'page switch',
  tag: 'tag',
  attribute: 'attribute',
  text: 'text',
  opaque: 'opaque',
  other: 'PI, extension',
  end: 'END',
  unread: 'not decoded',
};

export function BytesPane(): ReactNode {
  const size = inspection.useStore(({ summary }) => summary?.size ?? 0);
  const start = inspection.useStore((state) => state.start);
  const isPhone = useIsPhone();
  const tools = size > 0 && (
    <>
      <span className="muted bytes-size">{counted(size, 'byte')}</span>
      <GoToOffset key={start} size={size} />
      <Menu label="Copy" name="Copy the document" icon={Copy} items={copyItems(inspection)} />
    </>
  );
  return (
    <div className="pane-body bytes-pane">
      <Pane title="WBXML bytes" tools={tools}>
        {!isPhone && <Banners />}
        <section className="pane-body" aria-label="WBXML bytes">
          {size > 0 ? <BytesView inspection={inspection} /> : <NoBytes />}
        </section>
        {size > 0 && <Legend />}
      </Pane>
    </div>
  );
}

function NoBytes(): ReactNode {
  const hasMessage = inspection.useStore(({ summary }) => Boolean(summary?.message));
  const hasInput = useCapture(({ input }) => input.length > 0);
  if (hasMessage) return <EmptyNote>This message has no WBXML body.</EmptyNote>;
  return !hasInput && <EmptyNote>{INVITATION}</EmptyNote>;
}

function Legend(): ReactNode {
  return (
    <ul className="legend" aria-label="Legend">
      {Object.entries(LEGEND).map(([kind, title]) => (
        <li key={kind} className={`kind-${kind}`}>
          {title}
        </li>
      ))}
    </ul>
  );
}

function GoToOffset({ size }: { readonly size: number }): ReactNode {
  const [text, setText] = useState('');
  const [offset, other] = readingsOfOffset(text, size);
  const goTo = (target: number): void => inspection.select(Math.min(target, size - 1), 'command');

  function go(event: FormEvent): void {
    event.preventDefault();
    if (offset !== undefined) goTo(offset);
    if (other === undefined) return;
    showStatus({
      key: 'offset',
      message: `Read ${text.trim()} as hex, as the dump writes it.`,
      action: { label: `Go to byte ${grouped(other)}`, run: () => goTo(other) },
    });
  }

  return (
    <form onSubmit={go}>
      <input
        className="field offset-field"
        aria-label="Go to offset"
        placeholder="Go to offset"
        title="Decimal, or hex after 0x or as the dump writes it. Press Enter."
        aria-invalid={text !== '' && (offset === undefined || offset > size)}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
    </form>
  );
}
