import { Link } from 'lucide-react';
import { lazy, useState, type ReactNode } from 'react';
import { Button } from '../../ui/Button.tsx';
import { OnDemand } from '../ui/OnDemand.tsx';
import { ReservedClipboard } from './clipboard.ts';

const ShareDialog = lazy(async () => ({
  default: (await import('./ShareDialog.tsx')).ShareDialog,
}));

export function ShareButton(): ReactNode {
  // The dialog is open for as long as there is one.
  const [clipboard, setClipboard] = useState<ReservedClipboard>();

  function close(): void {
    clipboard?.release();
    setClipboard(undefined);
  }

  return (
    <>
      <Button
        icon={Link}
        variant="primary"
        aria-label="Share"
        onClick={() => setClipboard(new ReservedClipboard())}
      >
        <span className="button-label">Share</span>
      </Button>
      <OnDemand>{clipboard && <ShareDialog clipboard={clipboard} onClose={close} />}</OnDemand>
    </>
  );
}
