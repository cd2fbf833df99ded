import { use, type ReactNode } from 'react';
import { wordOf } from '../../oboxml/model/attributes.ts';
import { firstItemOf } from '../../oboxml/model/text.ts';
import { Button } from '../../ui/Button.tsx';
import { IsExhibitContext, useSession } from '../context.ts';
import { shortTextOf } from '../parts/limits.ts';
import { fire } from '../session/actions.ts';
import type { BlockProps } from './Block.tsx';
import { StyledText } from './StyledText.tsx';

export function ActionButton({ part }: BlockProps): ReactNode {
  const session = useSession();
  const isExhibit = use(IsExhibitContext);
  const item = firstItemOf(part.node);
  const label = item ? <StyledText item={item} /> : shortTextOf(part.node, 'label');
  return (
    <div data-align={wordOf(part.node, 'align')}>
      <Button
        variant="primary"
        className="lesson-button"
        disabled={isExhibit}
        onClick={() => fire(session, part, 'onClick')}
      >
        <span className="lesson-line">{label || 'Button without a label'}</span>
      </Button>
    </div>
  );
}
