// How the preview keeps up with the editor's cursor.
import type { DraftPath } from '../../oboxml/draft.ts';
import { placeAlong } from '../../player/parts/places.ts';
import { beginTurn, requestView } from '../../player/session/session.ts';
import { partsAlong } from './paths.ts';
import type { Visit } from './visit.ts';

/** Notes where the cursor is, or is about to be, so that the preview does not go after it. */
export function markCursor(visit: Visit, path: DraftPath | null): void {
  const { root } = visit.getState().session.getState();
  visit.setState({ cursor: path ? partsAlong(root, path).at(-1)?.key : undefined });
}

/** Shows the part that the cursor has moved into, even while navigation is locked. */
export function followCursor(visit: Visit, path: DraftPath | null): void {
  const { session, cursor: before } = visit.getState();
  const { root, places, place: current } = session.getState();
  const chain = path ? partsAlong(root, path) : [];
  const cursor = chain.at(-1)?.key;
  if (cursor === before) return;

  visit.setState({ cursor });
  const place = placeAlong(places, chain);
  if (!place || cursor === root.key) return;
  session.setState({ spotlight: chain.map(({ key }) => key), place });
  if (session.turn.cause !== 'opening' || place !== current) beginTurn(session, 'author');

  // Between two blocks the cursor is in the page itself, which is no reason to scroll.
  if (cursor !== place.part.key) requestView(session, { key: cursor, scroll: 'if-hidden' });
  else if (place !== current) requestView(session, { scroll: 'instant' });
}
