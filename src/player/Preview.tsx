import {
  useCallback,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { useStore } from 'zustand';
import type { DraftNode, DraftPath } from '../oboxml/draft.ts';
import './preview.css';
import './lesson.css';
import { Simulator } from './assessment/Simulator.tsx';
import { ReaderContext, SessionContext, type Reader } from './context.ts';
import { sourceAt } from './frame/source-at.ts';
import { Stage } from './frame/Stage.tsx';
import { ConsentBar, Toolbar } from './frame/Toolbar.tsx';
import type { Problem } from './model/problems.ts';
import { applyEdit, followCursor, markCursor, showProblems } from './session/editing.ts';
import { beginTurn } from './session/session.ts';
import { askAbout, reset, visitTo, type Visit } from './session/visit.ts';

export interface PreviewProps {
  /** The last draft that compiled. Subtrees that an edit left alone should keep their identity. */
  readonly draft: DraftNode;
  /** Another id is another document, which starts afresh and must ask again before it fetches. */
  readonly documentId: string;
  readonly problems: readonly Problem[];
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
  const { draft, documentId, problems, cursorPath, fullWindow, onFullWindowChange } = props;
  const [visit] = useState(() => visitTo(documentId, draft));
  const { session, showsKey, showsSimulator, askedHosts } = useStore(visit);
  const places = useStore(session, (state) => state.places);
  const reader = useReader(visit, props);

  useLayoutEffect(() => {
    applyEdit(session, draft);
    // Someone who is only trying the lesson needs to know what is broken, and no more.
    showProblems(session, fullWindow ? problems.filter(isError) : problems);
  }, [session, draft, problems, fullWindow]);

  useLayoutEffect(() => {
    if (fullWindow) markCursor(session, cursorPath);
    else followCursor(session, cursorPath);
  }, [session, draft, cursorPath, fullWindow]);

  function revealClicked({ target }: MouseEvent): void {
    const path = fullWindow ? undefined : sourceAt(session.getState().root, target);
    if (path) reader.reveal(path);
  }

  const beginLearnersTurn = (): void => beginTurn(session, 'learner');
  const assessments = places.filter(({ part }) => part.name === 'Assessment');
  const isSimulating = showsSimulator && assessments.length > 0;
  const simulator = {
    isOn: isSimulating,
    set: (isOn: boolean) => visit.setState({ showsSimulator: isOn }),
  };

  return (
    <SessionContext value={session}>
      <ReaderContext value={reader}>
        <div className="preview" data-full-window={fullWindow || undefined}>
          <Toolbar
            answerKey={{ isOn: showsKey, set: (isOn) => visit.setState({ showsKey: isOn }) }}
            simulator={assessments.length > 0 ? simulator : undefined}
            fullWindow={{ isOn: fullWindow, set: onFullWindowChange }}
            onReset={() => reset(visit)}
          />
          {askedHosts.length > 0 && (
            <ConsentBar
              hosts={[...new Set(askedHosts.flat())]}
              onAllow={() => visit.setState({ allowsRemote: true })}
            />
          )}
          <div
            className="preview-body"
            onClickCapture={beginLearnersTurn}
            onKeyDownCapture={beginLearnersTurn}
            onClick={revealClicked}
          >
            <Stage key={session.id} isCovered={isSimulating} />
            {isSimulating && <Simulator assessments={assessments} />}
          </div>
        </div>
      </ReaderContext>
    </SessionContext>
  );
}

function isError({ severity }: Problem): boolean {
  return severity === 'error';
}

/** Its value changes only with the reader's choices, because every block redraws when it does. */
function useReader(visit: Visit, { onReveal }: PreviewProps): Reader {
  const { showsKey, allowsRemote } = useStore(visit);
  const latestOnReveal = useRef(onReveal);
  useLayoutEffect(() => {
    latestOnReveal.current = onReveal;
  });

  const ask = useCallback((hosts: readonly string[]) => askAbout(visit, hosts), [visit]);
  return useMemo(() => {
    const reveal = (path: DraftPath): void => {
      markCursor(visit.getState().session, path);
      latestOnReveal.current(path);
    };
    return { showsKey, allowsRemote, askAbout: ask, reveal };
  }, [visit, showsKey, allowsRemote, ask]);
}
