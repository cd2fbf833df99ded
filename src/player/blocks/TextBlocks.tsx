import { createElement, type ReactNode } from 'react';
import { sizeOf, textOf, wordOf } from '../../oboxml/model/attributes.ts';
import { EMPTY_ITEM, firstItemOf, headingLevelOf, itemsOf } from '../../oboxml/model/text.ts';
import { clamp } from '../../oboxml/model/values.ts';
import { shortTextOf } from '../parts/limits.ts';
import { itemWeight } from '../parts/weight.ts';
import type { BlockProps } from './Block.tsx';
import { Formula } from './Formula.tsx';
import { itemStyle, StyledText } from './StyledText.tsx';
import { usePortion } from './use-portion.tsx';

function Lines({ part, tag: Tag }: BlockProps & { readonly tag: 'p' | 'span' }): ReactNode {
  const [items, more] = usePortion(itemsOf(part.node), itemWeight);
  return (
    <>
      {items.map((item, index) => (
        <Tag key={index} className="lesson-line" style={itemStyle(item)} data-item={index}>
          <StyledText item={item} />
        </Tag>
      ))}
      {more}
    </>
  );
}

export function Text({ part }: BlockProps): ReactNode {
  return <Lines part={part} tag="p" />;
}

export function Code({ part }: BlockProps): ReactNode {
  return (
    <pre className="lesson-code" tabIndex={0}>
      <code>
        <Lines part={part} tag="span" />
      </code>
    </pre>
  );
}

export function Heading({ part }: BlockProps): ReactNode {
  const item = firstItemOf(part.node) ?? EMPTY_ITEM;
  const level = headingLevelOf(part.node);
  const attributes = { className: 'lesson-line', style: itemStyle(item) };
  return createElement(`h${level}`, attributes, <StyledText item={item} />);
}

export function Break({ part }: BlockProps): ReactNode {
  return <hr className="lesson-break" data-width={wordOf(part.node, 'width')} />;
}

export function MathEquation({ part }: BlockProps): ReactNode {
  const label = shortTextOf(part.node, 'label');
  const fontSize = `${clamp(sizeOf(part.node, 'size'), 0.1, 20)}em`;
  return (
    <div className="lesson-equation">
      <div data-align={wordOf(part.node, 'align')} style={{ fontSize }} tabIndex={0}>
        <Formula latex={textOf(part.node, 'latex')} alt={shortTextOf(part.node, 'alt')} isDisplay />
      </div>
      {label && <span className="lesson-equation-label">{label}</span>}
    </div>
  );
}

/** The first item of a figure or a game, unless it is empty. */
export function Caption({ part }: BlockProps): ReactNode {
  const item = firstItemOf(part.node);
  if (!item) return null;
  return (
    <figcaption className="lesson-line" data-item={0}>
      <StyledText item={item} />
    </figcaption>
  );
}
