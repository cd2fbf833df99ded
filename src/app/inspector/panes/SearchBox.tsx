import { ChevronDown, ChevronUp } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { SearchResult } from '../../../capture/inspect/models.ts';
import { IconButton } from '../../ui/Button.tsx';
import type { ViewProps } from '../inspection.ts';

const TYPING_PAUSE_MS = 150;

function describe({ total, hasMore, position }: SearchResult): string {
  const count = (value: number): string => value.toLocaleString('en-US');
  return total === 0 ? 'No match' : `${count(position)} of ${count(total)}${hasMore ? '+' : ''}`;
}

/** Finds names, text and bytes, and moves the selection from one match to the next. */
export function SearchBox({ inspection }: ViewProps): ReactNode {
  const revision = inspection.useStore((state) => state.revision);
  const [query, setQuery] = useState('');
  const [found, setFound] = useState<SearchResult & { query: string; revision: number }>();
  const pause = useRef<ReturnType<typeof setTimeout>>(undefined);

  async function find(text: string, step: 'here' | 'next' | 'previous'): Promise<void> {
    clearTimeout(pause.current);
    if (text === '') return;
    const { offset } = inspection;
    const from = offset === undefined ? 0 : offset + (step === 'next' ? 1 : 0);
    const result = await inspection.askPatiently('find', text, from, step === 'previous');
    if (!result) return;
    setFound({ ...result, query: text, revision });
    if (result.offset !== undefined) inspection.select(result.offset, 'command');
  }

  function handleChange(text: string): void {
    setQuery(text);
    clearTimeout(pause.current);
    pause.current = setTimeout(() => void find(text, 'here'), TYPING_PAUSE_MS);
  }

  const isCurrent = found?.query === query && found.revision === revision;

  function handleKey({ key, shiftKey }: KeyboardEvent): void {
    if (key !== 'Enter') return;
    if (shiftKey) void find(query, 'previous');
    else void find(query, isCurrent ? 'next' : 'here');
  }

  return (
    <>
      <span className="muted search-count" aria-live="polite">
        {isCurrent && describe(found)}
      </span>
      <input
        type="search"
        className="field search-field"
        aria-label="Find a name, text or bytes"
        placeholder="Find name, text or hex"
        value={query}
        onChange={({ target }) => handleChange(target.value)}
        onKeyDown={handleKey}
        spellCheck={false}
      />
      {query !== '' && (
        <>
          <IconButton
            icon={ChevronUp}
            label="Previous match"
            onClick={() => void find(query, 'previous')}
          />
          <IconButton
            icon={ChevronDown}
            label="Next match"
            onClick={() => void find(query, 'next')}
          />
        </>
      )}
    </>
  );
}
