import { createElement, type ReactNode } from 'react';
import { Formula } from '../math/Formula.tsx';
import { clamp, sizeOf, sourceOf, textOf, wordOf } from '../model/attributes.ts';
import { EMPTY_ITEM, textItems } from '../model/text.ts';
import { itemWeight } from '../model/weight.ts';
import type { BlockProps } from './Block.tsx';
import { itemStyle, StyledText } from './StyledText.tsx';
import { usePortion } from './use-portion.tsx';

function Lines({ part, tag: Tag }: BlockProps & { readonly tag: 'p' | 'span' }): ReactNode {
  const [items, more] = usePortion(textItems(part.node.content.textGroup), itemWeight);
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
  const [item = EMPTY_ITEM] = textItems(part.node.content.textGroup);
  const level = clamp(Math.floor(sizeOf(part, 'headingLevel')), 1, 6);
  const attributes = { className: 'lesson-line', style: itemStyle(item) };
  return createElement(`h${level}`, attributes, <StyledText item={item} />);
}

export function Break({ part }: BlockProps): ReactNode {
  return <hr className="lesson-break" data-width={wordOf(part, 'width')} />;
}

export function MathEquation({ part }: BlockProps): ReactNode {
  const label = textOf(part, 'label');
  const fontSize = `${clamp(sizeOf(part, 'size'), 0.1, 20)}em`;
  return (
    <div className="lesson-equation">
      <div data-align={wordOf(part, 'align')} style={{ fontSize }} tabIndex={0}>
        <Formula latex={sourceOf(part, 'latex')} alt={textOf(part, 'alt')} isDisplay />
      </div>
      {label && <span className="lesson-equation-label">{label}</span>}
    </div>
  );
}

/** The first item of a figure or a game, unless it is empty. */
export function Caption({ part }: BlockProps): ReactNode {
  const [item] = textItems(part.node.content.textGroup);
  if (!item?.text.value) return null;
  return (
    <figcaption className="lesson-line" data-item={0}>
      <StyledText item={item} />
    </figcaption>
  );
}
