// How a session keeps up with the editor.
import type { DraftNode, DraftPath } from '../../oboxml/draft.ts';
import { toPart } from '../model/parts.ts';
import { partsAlong } from '../model/paths.ts';
import { placeAlong, placesOf } from '../model/places.ts';
import { placeProblems, type Problem } from '../model/problems.ts';
import { beginTurn, type Session } from './session.ts';

/** Takes an edited draft. If the current page is gone, the one that took its position is shown. */
export function applyEdit(session: Session, draft: DraftNode): void {
  const before = session.getState();
  if (before.root.node === draft) return;

  const root = toPart(draft, before.root);
  const places = placesOf(root);
  const position = before.place ? before.places.indexOf(before.place) : 0;
  const place =
    places.find(({ part }) => part.key === before.place?.part.key) ??
    places[position] ??
    places.at(-1);
  beginTurn(session, 'author');
  session.setState({ root, places, place });
}

export function showProblems(session: Session, problems: readonly Problem[]): void {
  const { root, problems: before } = session.getState();
  if (problems.length === 0 && before.size === 0) return;
  session.setState({ problems: placeProblems(root, problems) });
}

/** Notes where the cursor is, or is about to be, so that the preview does not go after it. */
export function markCursor(session: Session, path: DraftPath | null): void {
  const cursor = path ? partsAlong(session.getState().root, path).at(-1)?.key : undefined;
  session.setState({ cursor });
}

/** Shows the part that the cursor has moved into, even while navigation is locked. */
export function followCursor(session: Session, path: DraftPath | null): void {
  const { root, places, cursor: before, place: current } = session.getState();
  const chain = path ? partsAlong(root, path) : [];
  const cursor = chain.at(-1)?.key;
  if (cursor === before) return;

  const place = placeAlong(places, chain);
  if (!place || cursor === root.key) {
    session.setState({ cursor });
    return;
  }
  const spotlight = chain.map(({ key }) => key);
  session.setState({ cursor, spotlight, place });
  if (session.turn.cause !== 'opening' || place !== current) beginTurn(session, 'author');

  // Between two blocks the cursor is in the page itself, which is no reason to scroll.
  if (cursor !== place.part.key) {
    session.setState({ viewRequest: { key: cursor, scroll: 'if-hidden' } });
  } else if (place !== current) session.setState({ viewRequest: { scroll: 'instant' } });
}
