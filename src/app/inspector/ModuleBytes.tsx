import type { ReactNode } from 'react';
import { Pane } from '../ui/Pane.tsx';

export function ModuleBytes(): ReactNode {
  return <Pane title="WBXML bytes">{null}</Pane>;
}
