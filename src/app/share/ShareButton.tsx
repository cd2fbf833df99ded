import { Link } from 'lucide-react';
import { lazy, useState, type ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { OnDemand } from '../ui/OnDemand.tsx';

const ShareDialog = lazy(async () => ({
  default: (await import('./ShareDialog.tsx')).ShareDialog,
}));

export function ShareButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={Link} variant="primary" aria-label="Share" onClick={() => setOpen(true)}>
        <span className="button-label">Share</span>
      </Button>
      <OnDemand>{isOpen && <ShareDialog onClose={() => setOpen(false)} />}</OnDemand>
    </>
  );
}
