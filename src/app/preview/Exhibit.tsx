import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Blocks } from '../../player/blocks/Block.tsx';
import { IsExhibitContext } from '../../player/context.ts';
import type { Part } from '../../player/parts/parts.ts';
import { IconButton } from '../../ui/Button.tsx';

interface ExhibitProps {
  readonly title: string;
  readonly parts: readonly Part[];
  readonly onClose?: () => void;
}

/** Parts drawn for the author alone: their answers show, and their buttons and triggers rest. */
export function Exhibit({ title, parts, onClose }: ExhibitProps): ReactNode {
  return (
    <div className="exhibit" role="group" aria-label={title}>
      <div className="exhibit-title">
        {title}
        {onClose && <IconButton icon={X} label="Hide" onClick={onClose} />}
      </div>
      <IsExhibitContext value>
        <div>
          <Blocks parts={parts} />
        </div>
      </IsExhibitContext>
    </div>
  );
}
