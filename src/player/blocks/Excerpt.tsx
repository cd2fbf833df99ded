import type { ReactNode } from 'react';
import { flagOf, textOf, wordOf } from '../model/attributes.ts';
import { Blocks, type BlockProps } from './Block.tsx';
import './excerpt.css';

export function Excerpt({ part }: BlockProps): ReactNode {
  const citation = textOf(part, 'citation');
  return (
    <figure className="lesson-excerpt" data-width={wordOf(part, 'width')}>
      <blockquote
        data-style={wordOf(part, 'bodyStyle')}
        data-font={wordOf(part, 'font')}
        data-font-size={wordOf(part, 'fontSize')}
        data-line-height={wordOf(part, 'lineHeight')}
        data-top={wordOf(part, 'topEdge')}
        data-bottom={wordOf(part, 'bottomEdge')}
        data-effect={flagOf(part, 'effect') || undefined}
      >
        <Blocks parts={part.children} />
      </blockquote>
      {citation && <figcaption>{citation}</figcaption>}
    </figure>
  );
}
