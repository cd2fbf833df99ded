import { Copy, ScanSearch } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { IconButton } from '../../ui/Button.tsx';
import { Menu } from '../ui/Menu.tsx';
import { Pane } from '../ui/Pane.tsx';
import { Split } from '../ui/Split.tsx';
import { useIsPhone } from '../ui/use-is-phone.ts';
import { openCapture } from './capture.ts';
import { copyItems, ifCurrent } from './exports.ts';
import { moduleInspection as inspection, watchModule } from './module-inspection.ts';
import { BytesView } from './views/BytesView.tsx';
import { Progress } from './views/Progress.tsx';
import { TreeView } from './views/TreeView.tsx';
import './module-bytes.css';

async function openInInspect(): Promise<void> {
  const input = await inspection.ask('bytes');
  if (input) openCapture({ kind: 'capture', input, name: 'module', view: 'tree' });
}

function Footer(): ReactNode {
  const isStale = inspection.useStore(({ summary }) => summary?.isStale);
  const explanation = inspection.useStore(({ selection }) => selection?.explanation);
  return (
    <p className="module-bytes-footer" data-stale={isStale || undefined} title={explanation}>
      {isStale
        ? 'Out of date until the XML can be encoded again.'
        : (explanation ?? 'Select a byte to have it explained.')}
    </p>
  );
}

/** The open module, encoded, in the Author workspace. */
export function ModuleBytes(): ReactNode {
  const hasBytes = inspection.useStore(({ summary }) => Boolean(summary?.size));
  const isPhone = useIsPhone();
  useEffect(() => watchModule(), []);

  const tools = hasBytes && (
    <>
      <Menu label="Copy" name="Copy the encoded module" icon={Copy} items={copyItems(inspection)} />
      <IconButton
        icon={ScanSearch}
        label="Examine these bytes"
        onClick={() => void ifCurrent(inspection, 'Examine', openInInspect)}
      />
    </>
  );
  const bytes = (
    <section className="pane-body" aria-label="WBXML bytes">
      <BytesView inspection={inspection} />
    </section>
  );
  return (
    <Pane title="WBXML bytes" tools={tools}>
      <div className="pane-body module-bytes">
        <Progress inspection={inspection} />
        <Split
          id={isPhone ? 'module-bytes-phone' : 'module-bytes'}
          orientation={isPhone ? 'vertical' : 'horizontal'}
          parts={[
            { name: 'dump', size: '57%', content: bytes },
            { name: 'tree', content: <TreeView inspection={inspection} /> },
          ]}
        />
      </div>
      <Footer />
    </Pane>
  );
}
