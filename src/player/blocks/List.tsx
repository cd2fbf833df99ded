import type { ReactNode } from 'react';
import { wordOf } from '../../oboxml/model/attributes.ts';
import { listTree, type ListTree } from '../../oboxml/model/lists.ts';
import { itemsOf, layoutOf } from '../../oboxml/model/text.ts';
import { itemWeight } from '../parts/weight.ts';
import type { BlockProps } from './Block.tsx';
import { StyledText } from './StyledText.tsx';
import { usePortion } from './use-portion.tsx';

export function List({ part }: BlockProps): ReactNode {
  const [items, more] = usePortion(itemsOf(part.node), itemWeight);
  return (
    <div className="lesson-list" data-spacing={wordOf(part.node, 'spacing')}>
      <Level tree={listTree(part.node, items)} />
      {more}
    </div>
  );
}

function Level({ tree }: { readonly tree: ListTree }): ReactNode {
  const { isOrdered, start, marker, entries } = tree;
  const Tag = isOrdered ? 'ol' : 'ul';
  return (
    <Tag start={isOrdered ? start : undefined} style={{ listStyleType: marker }}>
      {entries.map(({ item, index, sublist }, position) => (
        <li key={position} className={item ? undefined : 'lesson-list-filler'}>
          {item && (
            <div
              className="lesson-line"
              data-item={index}
              data-hanging={layoutOf(item).isHanging || undefined}
            >
              <StyledText item={item} />
            </div>
          )}
          {sublist && <Level tree={sublist} />}
        </li>
      ))}
    </Tag>
  );
}
