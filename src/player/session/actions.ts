// Triggers, and the actions that they run. The two call each other: going to a page fires triggers.
import { quote } from '../../base/wording.ts';
import { linkAddress } from '../../oboxml/model/addresses.ts';
import { actionFlag, actionsOn, type Action } from '../../oboxml/model/triggers.ts';
import { attributeText } from '../../oboxml/model/values.ts';
import { chainTo, partWithId } from '../parts/lookup.ts';
import type { Part } from '../parts/parts.ts';
import { placeAlong, type Place } from '../parts/places.ts';
import { drawAttempt, progressOf } from './attempts.ts';
import { requestView, showDialog, showMessage, type Session } from './session.ts';

// For each turn. A move draws other parts, whose onMount may move again, and React gives up on a
// page that redraws itself 50 times in a row.
const MAX_ACTIONS = 200;
const MAX_MOVES = 12;

export function fire(session: Session, part: Part, type: string): void {
  const { turn } = session;
  if (turn.cause === 'author' || turn.cause === 'resuming') return;
  for (const action of actionsOn(part.node, type)) {
    if (turn.actions > MAX_ACTIONS) return;
    if (turn.actions === MAX_ACTIONS || turn.moves > MAX_MOVES) return stopLoop(session);
    turn.actions++;
    run(session, action, type === 'onClick');
  }
}

function stopLoop({ turn, setState }: Session): void {
  turn.actions = Infinity;
  const title = 'These triggers run in a loop';
  const message =
    'They have been stopped. Look for triggers whose actions fire each other, such as two pages that each go to the other.';
  setState({ dialogs: [{ kind: 'message', title, message }] });
}

function run(session: Session, action: Action, isClick: boolean): void {
  const { type, value } = action;
  const text = (name: string): string => attributeText(value[name]);
  switch (type) {
    case 'nav:goto':
      return goToId(session, text('id'), actionFlag(action, 'ignoreLock'));
    case 'nav:next':
    case 'nav:prev':
      return goBy(session, type === 'nav:next' ? 1 : -1);
    case 'nav:lock':
    case 'nav:unlock':
      return session.setState({ isLocked: type === 'nav:lock' });
    case 'nav:open':
    case 'nav:close':
      return session.setState({ isMenuOpen: type === 'nav:open' });
    case 'nav:toggle':
      return toggleMenu(session);
    case 'nav:openExternalLink':
      return openLink(session, text('url'), isClick);
    case 'assessment:startAttempt':
      return withAssessment(session, text('id'), startAttempt);
    case 'assessment:endAttempt':
      return withAssessment(session, text('id'), endAttempt);
    case 'viewer:alert':
      return showMessage(session, text('title'), text('message'));
    case 'viewer:scrollToTop':
      return requestView(session, { scroll: motionOf(action) });
    case 'focus:component':
      return focusComponent(session, action);
  }
}

export function toggleMenu(session: Session): void {
  session.setState(({ isMenuOpen }) => ({ isMenuOpen: !isMenuOpen }));
}

export function goTo(session: Session, place: Place): void {
  const from = session.getState().place;
  if (from === place) return;
  session.turn.moves++;
  if (from) fire(session, from.part, 'onNavExit');
  session.setState(({ seen }) => ({ place, seen: new Set(seen).add(place.part.key) }));
  showTop(session);
  fire(session, place.part, 'onNavEnter');
}

function showTop(session: Session): void {
  const takesFocus = session.turn.cause === 'learner';
  session.setState({ spotlight: [], viewRequest: { scroll: 'instant', takesFocus } });
}

export function goBy(session: Session, step: 1 | -1): void {
  const { places, place, isLocked } = session.getState();
  const neighbour = place && places[places.indexOf(place) + step];
  if (neighbour && !isLocked) goTo(session, neighbour);
}

function placeHolding(session: Session, part: Part | undefined): Place | undefined {
  const { root, places } = session.getState();
  return part && placeAlong(places, chainTo(root, part));
}

function goToId(session: Session, id: string, ignoresLock: boolean): void {
  const { root, places, isLocked } = session.getState();
  if (id === '' || (isLocked && !ignoresLock)) return;
  const place = placeHolding(session, partWithId(root, id)) ?? places[0];
  if (place) goTo(session, place);
}

function openLink(session: Session, written: string, isClick: boolean): void {
  const url = linkAddress(written);
  if (!url) {
    const message = `Only http, https and mailto links work, and ${quote(written)} is none of them.`;
    showMessage(session, 'This link cannot be opened', message);
  } else if (isClick && !session.turn.hasOpenedWindow) {
    session.turn.hasOpenedWindow = true;
    window.open(url, '_blank', 'noopener,noreferrer');
  } else {
    // Nobody asked for this window, and opening it would be a request to another site.
    showDialog(session, { kind: 'link', url });
  }
}

function motionOf(action: Action): 'smooth' | 'instant' {
  return actionFlag(action, 'animateScroll') ? 'smooth' : 'instant';
}

function focusComponent(session: Session, action: Action): void {
  const { root, place } = session.getState();
  const part = partWithId(root, attributeText(action.value.id));
  if (!part || placeHolding(session, part) !== place) return;

  requestView(session, {
    key: part.key,
    scroll: actionFlag(action, 'preventScroll') ? 'none' : motionOf(action),
    takesFocus: true,
    fadesRest: actionFlag(action, 'fade'),
  });
}

function withAssessment(
  session: Session,
  id: string,
  act: (session: Session, assessment: Part) => void,
): void {
  const part = partWithId(session.getState().root, id);
  if (part?.name === 'Assessment') act(session, part);
  else showMessage(session, 'Something went wrong', `No assessment has the id ${quote(id)}.`);
}

function startAttempt(session: Session, assessment: Part): void {
  const { attempts } = session.getState();
  const { running, remaining } = progressOf(assessment, attempts);
  if (!running && remaining === 0) {
    showMessage(session, 'No attempts left', 'You have used all your attempts at this assessment.');
    return;
  }

  if (!running) {
    session.turn.moves++;
    session.setState({ attempts: [...attempts, drawAttempt(assessment, attempts, session.seed)] });
    showTop(session);
  }
  const place = placeHolding(session, assessment);
  if (place) goTo(session, place);
  if (!running) fire(session, assessment, 'onStartAttempt');
}

export function endAttempt(session: Session, assessment: Part): void {
  const { attempts } = session.getState();
  const { running } = progressOf(assessment, attempts);
  if (!running) return;

  const attempt = { ...running, isSubmitted: true };
  session.turn.moves++;
  session.setState({ attempts: attempts.map((other) => (other === running ? attempt : other)) });
  showTop(session);
  showDialog(session, { kind: 'results', attempt });
  fire(session, assessment, 'onEndAttempt');
}
