import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { grouped } from '../../../base/wording.ts';
import type { SearchResult } from '../../../capture/inspect/models.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { captureInspection } from '../capture-inspection.ts';
import { find, setQuery, useSearch } from '../search.ts';

function describe({ total, hasMore, position }: SearchResult): string {
  return total === 0
    ? 'No match'
    : `${grouped(position)} of ${grouped(total)}${hasMore ? '+' : ''}`;
}

/** Finds names, text and bytes, and moves the selection from one match to the next. */
export function SearchBox(): ReactNode {
  const { query, found } = useSearch();
  const hasList = captureInspection.useStore(({ summary }) => Boolean(summary?.conversation));
  return (
    <>
      <span className="muted search-count" aria-live="polite">
        {found && describe(found)}
      </span>
      <input
        type="search"
        className="field search-field"
        aria-label="Find a name, text or bytes"
        placeholder={hasList ? 'Find in all messages' : 'Find name, text or hex'}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={({ key, shiftKey }) => key === 'Enter' && find(shiftKey ? 'previous' : 'next')}
        spellCheck={false}
      />
      {query !== '' && (
        <>
          <IconButton
            icon={ChevronUp}
            label="Previous match"
            data-repeats
            onClick={() => find('previous')}
          />
          <IconButton
            icon={ChevronDown}
            label="Next match"
            data-repeats
            onClick={() => find('next')}
          />
        </>
      )}
    </>
  );
}
