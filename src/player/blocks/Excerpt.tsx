import type { ReactNode } from 'react';
import { flagOf, wordOf } from '../../oboxml/model/attributes.ts';
import { shortTextOf } from '../parts/limits.ts';
import { Blocks, type BlockProps } from './Block.tsx';
import './excerpt.css';

const CALLOUTS = new Map([
  ['callout-try-it', 'Try It'],
  ['callout-practice', 'Practice'],
  ['callout-do-this', 'Do This'],
  ['callout-example', 'Example'],
  ['callout-hint', 'Hint'],
]);

export function Excerpt({ part }: BlockProps): ReactNode {
  const citation = shortTextOf(part.node, 'citation');
  const style = wordOf(part.node, 'bodyStyle');
  const label = CALLOUTS.get(style);
  return (
    <figure className="lesson-excerpt" data-width={wordOf(part.node, 'width')}>
      <blockquote
        data-style={style}
        data-font={wordOf(part.node, 'font')}
        data-font-size={wordOf(part.node, 'fontSize')}
        data-line-height={wordOf(part.node, 'lineHeight')}
        data-top={wordOf(part.node, 'topEdge')}
        data-bottom={wordOf(part.node, 'bottomEdge')}
        data-effect={flagOf(part.node, 'effect') || undefined}
      >
        {label && <p className="lesson-callout">{label}</p>}
        <Blocks parts={part.children} />
      </blockquote>
      {citation && <figcaption>{citation}</figcaption>}
    </figure>
  );
}
