import { use, type ReactNode } from 'react';
import { Button } from '../../app/ui/Button.tsx';
import { IsExhibitContext, useSession } from '../context.ts';
import { textOf, wordOf } from '../model/attributes.ts';
import { textItems } from '../model/text.ts';
import { fire } from '../session/actions.ts';
import type { BlockProps } from './Block.tsx';
import { StyledText } from './StyledText.tsx';

export function ActionButton({ part }: BlockProps): ReactNode {
  const session = useSession();
  const isExhibit = use(IsExhibitContext);
  const [item] = textItems(part.node.content.textGroup);
  const label = item?.text.value ? <StyledText item={item} /> : textOf(part, 'label');
  return (
    <div data-align={wordOf(part, 'align')}>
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
