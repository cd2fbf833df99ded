import { Gauge, KeyRound, Maximize2, Minimize2, RotateCcw, type LucideIcon } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { DraftNode, DraftPath } from '../../oboxml/draft.ts';
import { Player } from '../../player/Player.tsx';
import { applyEdit } from '../../player/session/editing.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Simulator } from './Simulator.tsx';
import { aids } from './aids.tsx';
import { followCursor, markCursor } from './cursor.ts';
import { typesetter } from './math/typesetter.ts';
import type { DraftNote } from './notes.ts';
import { sourceAt } from './source-at.ts';
import { reset, showProblems, VisitContext, visitTo } from './visit.ts';
import './preview.css';

export interface PreviewProps {
  /** The last draft that compiled. Subtrees that an edit left alone should keep their identity. */
  readonly draft: DraftNode;
  /** Another id is another document, which starts afresh and must ask again before it fetches. */
  readonly documentId: string;
  readonly problems: readonly DraftNote[];
  readonly cursorPath: DraftPath | null;
  /** Asks for the source of something that was clicked. */
  readonly onReveal: (path: DraftPath) => void;
  readonly fullWindow: boolean;
  readonly onFullWindowChange: (fullWindow: boolean) => void;
}

/** A module as a learner gets it, with an author's tools above it. */
export function Preview(props: PreviewProps): ReactNode {
  return <DocumentPreview key={props.documentId} {...props} />;
}

function DocumentPreview(props: PreviewProps): ReactNode {
  const { draft, documentId, problems, cursorPath, onReveal } = props;
  const { fullWindow, onFullWindowChange } = props;
  const [visit] = useState(() => visitTo(documentId, draft, { typesetter, aids }));
  const { session, showsSimulator, cursor, reveal } = useStore(visit);
  const places = useStore(session, (state) => state.places);
  const place = useStore(session, (state) => state.place);
  const showsKey = useStore(session, (state) => state.showsKey);
  const frame = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    function markAndReveal(path: DraftPath): void {
      markCursor(visit, path);
      onReveal(path);
    }
    visit.setState({ reveal: markAndReveal });
  }, [visit, onReveal]);

  useLayoutEffect(() => {
    applyEdit(session, draft);
    // Someone who is only trying the lesson needs to know what is broken, and no more.
    showProblems(visit, fullWindow ? problems.filter(isError) : problems);
  }, [visit, session, draft, problems, fullWindow]);

  useLayoutEffect(() => {
    if (fullWindow) markCursor(visit, cursorPath);
    else followCursor(visit, cursorPath);
  }, [visit, draft, cursorPath, fullWindow]);

  useLayoutEffect(() => {
    const block = frame.current?.querySelector(`[data-part="${cursor}"]`);
    block?.setAttribute('data-cursor', '');
    return () => block?.removeAttribute('data-cursor');
  }, [cursor, place, session]);

  function revealClicked({ target }: MouseEvent): void {
    const path = fullWindow ? undefined : sourceAt(session.getState().root, target);
    if (path) reveal(path);
  }

  const assessments = places.filter(({ part }) => part.name === 'Assessment');
  const isSimulating = showsSimulator && assessments.length > 0;
  const tools = (
    <>
      <Switch
        icon={KeyRound}
        label="Answer key"
        isOn={showsKey}
        set={(isOn) => session.setState({ showsKey: isOn })}
      />
      {assessments.length > 0 && (
        <Switch
          icon={Gauge}
          label="Score simulator"
          isOn={isSimulating}
          set={(isOn) => visit.setState({ showsSimulator: isOn })}
        />
      )}
      <Button icon={RotateCcw} title="Start again, as a new learner" onClick={() => reset(visit)}>
        Reset
      </Button>
      <IconButton
        icon={fullWindow ? Minimize2 : Maximize2}
        label={fullWindow ? 'Leave full window' : 'Full window'}
        onClick={() => onFullWindowChange(!fullWindow)}
      />
    </>
  );

  return (
    <VisitContext value={visit}>
      <div
        ref={frame}
        className="preview"
        data-full-window={fullWindow || undefined}
        onClick={revealClicked}
      >
        <Player
          session={session}
          tools={tools}
          cover={isSimulating && <Simulator assessments={assessments} />}
        />
      </div>
    </VisitContext>
  );
}

function isError({ severity }: DraftNote): boolean {
  return severity === 'error';
}

interface SwitchProps {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly isOn: boolean;
  readonly set: (isOn: boolean) => void;
}

function Switch({ icon, label, isOn, set }: SwitchProps): ReactNode {
  return (
    <Button icon={icon} title={label} aria-pressed={isOn} onClick={() => set(!isOn)}>
      <span className="player-tool-label">{label}</span>
    </Button>
  );
}
