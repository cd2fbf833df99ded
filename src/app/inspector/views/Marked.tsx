import type { ReactNode } from 'react';
import type { Excerpt } from '../../../capture/inspect/models.ts';

/** A match among the text around it, on one line. */
export function Marked({ excerpt }: { readonly excerpt: Excerpt }): ReactNode {
  const [before, match, after] = excerpt.map((text) => text.replaceAll(/\p{Cc}+/gu, ' '));
  return (
    <>
      {before}
      <mark>{match}</mark>
      {after}
    </>
  );
}
