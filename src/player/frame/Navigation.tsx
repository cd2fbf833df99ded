import { ArrowLeft, ArrowRight, Check, ClipboardCheck, Lock } from 'lucide-react';
import { memo, useEffect, useRef, type ReactNode } from 'react';
import { usePortion } from '../blocks/use-portion.tsx';
import { useSession, useSessionState } from '../context.ts';
import { shortTitleOf } from '../parts/limits.ts';
import type { Part } from '../parts/parts.ts';
import { landmarksOf, type Landmark } from '../parts/places.ts';
import { goBy, goTo } from '../session/actions.ts';
import { answerTo, outcomeOf, PRACTICE } from '../session/answers.ts';
import { requestView } from '../session/session.ts';
import './navigation.css';

const ENTRY_WEIGHT = 10;

export function ModuleMenu(): ReactNode {
  const root = useSessionState((state) => state.root);
  const current = useSessionState((state) => state.place);
  const isLocked = useSessionState((state) => state.isLocked);
  const allPlaces = useSessionState((state) => state.places);
  const [first, more] = usePortion(allPlaces, () => ENTRY_WEIGHT);
  const places = current && !first.includes(current) ? [...first, current] : first;

  return (
    <nav className="module-menu" aria-label="Module menu">
      <p className="module-menu-title">
        <span>{shortTitleOf(root.node, 'Untitled module')}</span>
        {isLocked && <Lock size={13} role="img" aria-label="Navigation is locked" />}
      </p>
      <ol>
        {places.map((place) => (
          <PlaceEntry
            key={place.part.key}
            part={place.part}
            title={place.title}
            currentAt={place === current ? allPlaces.indexOf(place) : undefined}
            isLocked={isLocked}
          />
        ))}
      </ol>
      {more}
    </nav>
  );
}

interface PlaceEntryProps extends Landmark {
  /** The position of the current place. The other entries have none. */
  readonly currentAt: number | undefined;
  readonly isLocked: boolean;
}

const PlaceEntry = memo(function PlaceEntry(props: PlaceEntryProps): ReactNode {
  const { part, title, currentAt, isLocked } = props;
  const isCurrent = currentAt !== undefined;
  const session = useSession();
  const button = useRef<HTMLButtonElement>(null);

  // Pages that are added before it can push it out of sight, too.
  useEffect(() => {
    if (currentAt === undefined) return;
    button.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [currentAt]);

  function go(): void {
    const place = session.getState().places.find((candidate) => candidate.part === part);
    if (place) goTo(session, place);
  }

  return (
    <li>
      <button
        ref={button}
        type="button"
        aria-current={isCurrent && 'page'}
        disabled={isLocked}
        onClick={go}
      >
        <span>{title}</span>
        {part.name === 'Assessment' && <ClipboardCheck size={14} aria-hidden />}
      </button>
      {isCurrent && part.name === 'Page' && <Landmarks page={part} />}
    </li>
  );
});

function Landmarks({ page }: { readonly page: Part }): ReactNode {
  const session = useSession();
  const answers = useSessionState((state) => state.answers);
  const [landmarks, more] = usePortion(landmarksOf(page), () => ENTRY_WEIGHT);
  if (landmarks.length === 0) return null;

  function isSolved(part: Part): boolean {
    const answer = answerTo(answers, part, PRACTICE);
    return answer.isChecked && outcomeOf(part, answer, PRACTICE).score === 100;
  }

  return (
    <>
      <ol className="module-menu-landmarks">
        {landmarks.map(({ part, title }) => (
          <li key={part.key}>
            <button
              type="button"
              onClick={() =>
                requestView(session, { key: part.key, scroll: 'smooth', takesFocus: true })
              }
            >
              <span>{title}</span>
              {isSolved(part) && <Check size={14} role="img" aria-label="answered correctly" />}
            </button>
          </li>
        ))}
      </ol>
      {more}
    </>
  );
}

export function Pager(): ReactNode {
  const session = useSession();
  const places = useSessionState((state) => state.places);
  const place = useSessionState((state) => state.place);
  const isLocked = useSessionState((state) => state.isLocked);
  if (!place) return null;
  const position = places.indexOf(place);
  const [previous, next] = [places[position - 1], places[position + 1]];

  return (
    <div className="pager">
      <button type="button" disabled={!previous || isLocked} onClick={() => goBy(session, -1)}>
        <span className="pager-direction">
          <ArrowLeft size={13} aria-hidden />
          Back
        </span>{' '}
        <span>{previous?.title ?? 'Start of the module'}</span>
      </button>
      <button type="button" disabled={!next || isLocked} onClick={() => goBy(session, 1)}>
        <span className="pager-direction">
          Next
          <ArrowRight size={13} aria-hidden />
        </span>{' '}
        <span>{next?.title ?? 'End of the module'}</span>
      </button>
    </div>
  );
}
