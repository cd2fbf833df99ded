import { lazy, useState, type ReactNode } from 'react';
import { useLayout } from '../store/layout.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { OnDemand } from '../ui/OnDemand.tsx';
import type { ReservedClipboard } from './clipboard.ts';
import { ModuleShare } from './ModuleShare.tsx';
import './share.css';

const CaptureShare = lazy(async () => ({
  default: (await import('./CaptureShare.tsx')).CaptureShare,
}));

export interface ShareProps {
  readonly clipboard: ReservedClipboard;
  readonly onClose: () => void;
}

export function ShareDialog({ clipboard, onClose }: ShareProps): ReactNode {
  const [isCapture] = useState(useLayout.getState().workspace === 'inspect');
  return (
    <Dialog title={`A link to this ${isCapture ? 'capture' : 'module'}`} onClose={onClose}>
      <OnDemand>
        {isCapture ? (
          <CaptureShare clipboard={clipboard} />
        ) : (
          <ModuleShare clipboard={clipboard} onClose={onClose} />
        )}
      </OnDemand>
    </Dialog>
  );
}
