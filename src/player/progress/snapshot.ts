// From a session to what is saved of it, and back.
import type { DraftNode } from '../../oboxml/draft.ts';
import type { Host } from '../host.ts';
import { allParts } from '../parts/lookup.ts';
import type { Part } from '../parts/parts.ts';
import { answerKey, answerTo, inputsPart, NO_ANSWER, PRACTICE } from '../session/answers.ts';
import { drawAttempt, questionsOf, scoreOf } from '../session/attempts.ts';
import {
  beginTurn,
  createSession,
  type Answer,
  type Attempt,
  type Session,
  type SessionState,
} from '../session/session.ts';
import {
  readProgress,
  type SavedAttempt,
  type SavedPractice,
  type SavedProgress,
  type SavedResponse,
} from './format.ts';

function assessmentsIn(root: Part): Part[] {
  return allParts(root).filter(({ name }) => name === 'Assessment');
}

/** Choices outside any Question stand for a question themselves. */
function inputsIn(question: Part): Part {
  return inputsPart(question) ?? question;
}

function responseOf(question: Part, { isUncovered, picks, text }: Answer): SavedResponse {
  if (!isUncovered) return null;
  const { name, children } = inputsIn(question);
  if (name === 'NumericAssessment') return text;
  return children.flatMap(({ key }, index) => (picks.includes(key) ? [index] : []));
}

function answerOf(question: Part, response: SavedResponse): Answer {
  if (response === null) return NO_ANSWER;
  if (typeof response === 'string') return { ...NO_ANSWER, isUncovered: true, text: response };
  const { children } = inputsIn(question);
  const picks = response.flatMap((index) => children[index]?.key ?? []);
  return { ...NO_ANSWER, isUncovered: true, picks };
}

export function snapshotOf(session: Session, edition: string): SavedProgress {
  const { root, places, place, seen, isLocked, isMenuOpen, answers, attempts } = session.getState();
  const assessments = assessmentsIn(root);

  function saveAttempt(attempt: Attempt): SavedAttempt {
    const of = assessments.findIndex(({ key }) => key === attempt.assessment);
    const assessment = assessments[of];
    if (!assessment || attempt.keptScore !== undefined) return { of, score: attempt.keptScore };
    return {
      of,
      score: attempt.isSubmitted ? scoreOf(assessment, attempt, answers) : undefined,
      responses: questionsOf(assessment, attempt).map((question) =>
        responseOf(question, answerTo(answers, question, attempt.id)),
      ),
    };
  }

  function savePractice(question: Part, at: number): SavedPractice[] {
    const answer = answerTo(answers, question, PRACTICE);
    const { isUncovered, isChecked, isRevealed } = answer;
    return isUncovered
      ? [{ at, response: responseOf(question, answer), isChecked, isRevealed }]
      : [];
  }

  return {
    edition,
    seed: session.seed,
    place: place ? places.indexOf(place) : 0,
    seen: places.map(({ part }) => (seen.has(part.key) ? '1' : '0')).join(''),
    isLocked,
    isMenuOpen,
    attempts: attempts.map(saveAttempt),
    practice: allParts(root).flatMap(savePractice),
  };
}

/** Draws the saved attempts again, and gives their questions the saved responses. */
function replay(root: Part, saved: SavedProgress): Pick<SessionState, 'attempts' | 'answers'> {
  const assessments = assessmentsIn(root);
  const attempts: Attempt[] = [];
  const answers = new Map<string, Answer>();

  for (const { of, score, responses } of saved.attempts) {
    const assessment = assessments[of];
    if (!assessment) continue;
    const drawn = drawAttempt(assessment, attempts, saved.seed);
    attempts.push({
      ...drawn,
      isSubmitted: score !== undefined,
      keptScore: responses ? undefined : score,
    });
    questionsOf(assessment, drawn).forEach((question, index) => {
      answers.set(answerKey(question, drawn.id), answerOf(question, responses?.[index] ?? null));
    });
  }

  const parts = allParts(root);
  for (const { at, response, isChecked, isRevealed } of saved.practice) {
    const question = parts[at];
    if (!question) continue;
    answers.set(answerKey(question, PRACTICE), {
      ...answerOf(question, response),
      isChecked,
      isRevealed,
    });
  }
  return { attempts, answers };
}

/** Goes on where the host's store says that the learner was, or else from the start. */
export function resumeSession(draft: DraftNode, host: Host): Session {
  const saved = readProgress(host.progress?.load() ?? '');
  const session = createSession(draft, host, saved?.seed);
  if (!saved) return session;

  const { root, places } = session.getState();
  if (saved.edition !== host.progress?.edition) {
    // Pages and questions may have moved, but a score was earned and an attempt used.
    const attempts = saved.attempts.flatMap(({ of, score }) =>
      score === undefined ? [] : [{ of, score }],
    );
    session.setState(replay(root, { ...saved, attempts, practice: [] }));
    return session;
  }

  beginTurn(session, 'resuming');
  const seen = places.filter((_place, index) => saved.seen[index] === '1');
  session.setState({
    ...replay(root, saved),
    place: places[saved.place] ?? places[0],
    seen: new Set(seen.map(({ part }) => part.key)),
    isLocked: saved.isLocked,
    isMenuOpen: saved.isMenuOpen,
  });
  return session;
}
