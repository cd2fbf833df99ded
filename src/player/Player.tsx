import type { ReactNode, RefCallback } from 'react';
import { guardSecondClicks } from '../ui/second-click.ts';
import { SessionContext } from './context.ts';
import { Stage } from './frame/Stage.tsx';
import { ConsentBar, Toolbar } from './frame/Toolbar.tsx';
import { beginTurn, type Session } from './session/session.ts';
import './player.css';
import './lesson.css';

interface PlayerProps {
  readonly session: Session;
  /** The host's own controls, at the end of the toolbar. */
  readonly tools?: ReactNode;
  /** Shown in place of the lesson, which keeps its state underneath. */
  readonly cover?: ReactNode;
}

const guardClicks: RefCallback<HTMLElement> = (player) =>
  player ? guardSecondClicks(player) : undefined;

/** A module as a learner gets it. */
export function Player({ session, tools, cover }: PlayerProps): ReactNode {
  const beginLearnersTurn = (): void => beginTurn(session, 'learner');
  return (
    <SessionContext value={session}>
      <div ref={guardClicks} className="player">
        <Toolbar>{tools}</Toolbar>
        <ConsentBar />
        <div
          className="player-body"
          onClickCapture={beginLearnersTurn}
          onKeyDownCapture={beginLearnersTurn}
        >
          <Stage key={session.id} isCovered={Boolean(cover)} />
          {cover}
        </div>
      </div>
    </SessionContext>
  );
}
