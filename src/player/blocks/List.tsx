import type { ReactNode } from 'react';
import { wordOf } from '../model/attributes.ts';
import { levelStyle, nestItems, type ListEntry } from '../model/lists.ts';
import { textItems } from '../model/text.ts';
import { itemWeight } from '../model/weight.ts';
import type { BlockProps } from './Block.tsx';
import { StyledText } from './StyledText.tsx';
import { usePortion } from './use-portion.tsx';

export function List({ part }: BlockProps): ReactNode {
  const { textGroup, listStyles } = part.node.content;
  const [items, more] = usePortion(textItems(textGroup), itemWeight);
  return (
    <div className="lesson-list" data-spacing={wordOf(part, 'spacing')}>
      <Level entries={nestItems(items)} level={0} listStyles={listStyles} />
      {more}
    </div>
  );
}

interface LevelProps {
  readonly entries: readonly ListEntry[];
  readonly level: number;
  readonly listStyles: unknown;
}

function Level({ entries, level, listStyles }: LevelProps): ReactNode {
  const { isOrdered, start, marker } = levelStyle(listStyles, level);
  const Tag = isOrdered ? 'ol' : 'ul';
  return (
    <Tag start={isOrdered ? start : undefined} style={{ listStyleType: marker }}>
      {entries.map(({ item, index, sublist }, position) => (
        <li key={position} className={item ? undefined : 'lesson-list-filler'}>
          {item && (
            <div
              className="lesson-line"
              data-item={index}
              data-hanging={item.data?.hangingIndent === 'true' || undefined}
            >
              <StyledText item={item} />
            </div>
          )}
          {sublist.length > 0 && (
            <Level entries={sublist} level={level + 1} listStyles={listStyles} />
          )}
        </li>
      ))}
    </Tag>
  );
}
