import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { Block } from '../blocks/Block.tsx';
import { Drawn } from '../blocks/Drawn.tsx';
import { useSession, useSessionState } from '../context.ts';
import { fire } from '../session/actions.ts';
import { Dialogs } from './Dialogs.tsx';
import { ModuleMenu, Pager } from './Navigation.tsx';
import { carryOut, clearFade } from './view-requests.ts';

/** All that a learner sees: the menu, the current place, and any dialog over them. */
export function Stage({ isCovered }: { readonly isCovered: boolean }): ReactNode {
  const session = useSession();
  const isModule = useSessionState((state) => state.root.name === 'Module');
  const isMenuOpen = useSessionState((state) => state.isMenuOpen);
  const hasDialog = useSessionState((state) => state.dialogs.length > 0);
  const request = useSessionState((state) => state.viewRequest);
  const scroller = useRef<HTMLDivElement>(null);
  const opener = useRef<Element>(null);

  // Nothing under a dialog can take focus, so both of these wait for it to close.
  useLayoutEffect(() => {
    if (hasDialog) {
      opener.current = document.activeElement;
    } else if (opener.current instanceof HTMLElement) {
      const heir = scroller.current?.contains(opener.current) ? opener.current : scroller.current;
      if (document.activeElement === document.body) heir?.focus({ preventScroll: true });
      opener.current = null;
    }
  }, [hasDialog]);

  useEffect(() => {
    if (!request || !scroller.current) return;
    carryOut(scroller.current, request, session.getState().spotlight);
    // An onMount trigger may already have made the next request.
    const isLatest = session.getState().viewRequest === request;
    const awaitsFocus = hasDialog && request.takesFocus;
    if (isLatest && !awaitsFocus) session.setState({ viewRequest: undefined });
  }, [session, request, hasDialog]);

  useEffect(() => {
    const { place } = session.getState();
    if (place && session.turn.cause === 'opening') fire(session, place.part, 'onNavEnter');
  }, [session]);

  const endFade = (): void => {
    if (scroller.current) clearFade(scroller.current);
  };

  return (
    <div className="player-stage" inert={isCovered}>
      <div className="player-columns" inert={hasDialog}>
        {isModule && isMenuOpen && <ModuleMenu />}
        <div
          ref={scroller}
          className="player-scroller"
          role="document"
          aria-label="Lesson"
          tabIndex={0}
          onPointerDown={endFade}
          onKeyDown={endFade}
          onWheel={endFade}
        >
          <div className="player-page lesson">
            <CurrentPlace />
            {isModule && <Pager />}
          </div>
        </div>
      </div>
      <Dialogs />
    </div>
  );
}

function CurrentPlace(): ReactNode {
  const root = useSessionState((state) => state.root);
  const place = useSessionState((state) => state.place);

  let content = <p className="lesson-note">This module has no pages yet.</p>;
  if (place) content = <Block key={place.part.key} part={place.part} />;
  if (place?.section) {
    content = (
      <Drawn key={place.section.key} part={place.section}>
        {content}
      </Drawn>
    );
  }
  return root.name === 'Module' ? <Drawn part={root}>{content}</Drawn> : content;
}
