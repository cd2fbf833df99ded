import { useEffect, useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { IdHolder } from '../../oboxml/assist/ids.ts';
import { reportFailure } from '../store/notices.ts';
import { askModule } from '../store/worker.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { closeDialog } from './dialogs.ts';
import { revealSource } from './view.ts';

function findIds(query: string): Promise<IdHolder[]> {
  return askModule('listIds', 'component', query);
}

function goTo(holder: IdHolder | undefined): void {
  if (!holder) return;
  closeDialog();
  revealSource(holder);
}

function keepInView(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}

export function GoToIdDialog(): ReactNode {
  const listId = useId();
  const [query, setQuery] = useState('');
  const [holders, setHolders] = useState<readonly IdHolder[]>();
  const [active, setActive] = useState(0);
  const count = holders?.length ?? 0;

  useEffect(() => {
    // Replies come in the order asked, so the last one to arrive is for the last query.
    findIds(query).then(setHolders, reportFailure);
  }, [query]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') {
      // The list may still be that of an earlier query.
      findIds(query).then((found) => goTo(found[active]), reportFailure);
    } else if (count > 0 && (event.key === 'ArrowDown' || event.key === 'ArrowUp')) {
      setActive((active + (event.key === 'ArrowDown' ? 1 : count - 1)) % count);
    } else {
      return;
    }
    event.preventDefault();
  }

  return (
    <Dialog title="Go to id" onClose={closeDialog}>
      <input
        className="field"
        role="combobox"
        aria-label="Id or title"
        aria-expanded={count > 0}
        aria-controls={listId}
        aria-activedescendant={active < count ? `${listId}-${active}` : undefined}
        placeholder="Part of an id or a title"
        spellCheck={false}
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      <ul id={listId} className="id-list" role="listbox" aria-label="Ids" hidden={count === 0}>
        {holders?.map((holder, index) => (
          <li
            key={holder.from}
            ref={index === active ? keepInView : undefined}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={() => goTo(holder)}
          >
            <code>{holder.id}</code> <span>{holder.description}</span>
          </li>
        ))}
      </ul>
      {holders?.length === 0 && (
        <p className="muted">{query ? 'No id matches.' : 'No component has an id yet.'}</p>
      )}
    </Dialog>
  );
}
