import type { DraftNode } from '../../oboxml/draft.ts';
import { toPart } from '../parts/parts.ts';
import { placesAmong } from '../parts/places.ts';
import { beginTurn, type Session } from './session.ts';

/** Takes an edited draft. If the current page is gone, the one that took its position is shown. */
export function applyEdit(session: Session, draft: DraftNode): void {
  const before = session.getState();
  if (before.root.node === draft) return;

  const root = toPart(draft, before.root);
  const places = placesAmong(root);
  const position = before.place ? before.places.indexOf(before.place) : 0;
  const place =
    places.find(({ part }) => part.key === before.place?.part.key) ??
    places[position] ??
    places.at(-1);
  // What would have lifted a lock may have gone with a page or an assessment.
  const keys = new Set(places.map(({ part }) => part.key));
  const isLocked = before.isLocked && before.places.every(({ part }) => keys.has(part.key));
  beginTurn(session, 'author');
  session.setState({ root, places, place, isLocked });
}
