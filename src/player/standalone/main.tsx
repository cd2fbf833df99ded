// The script of an exported web page or SCORM package. .ci/player.js bundles it.
import { createRoot } from 'react-dom/client';
import { formulaKey, LESSON_ID, type PackedLesson } from '../../oboxml/packed-lesson.ts';
import type { Formula, Typeset } from '../../oboxml/typeset.ts';
import { Lesson } from '../Lesson.tsx';
import type { Typesetter } from '../host.ts';
import { browserStore } from '../progress/browser-store.ts';
import { connectToLms } from './lms.ts';
import '../../ui/theme.css';
import '../../ui/base.css';

const lesson = JSON.parse(document.getElementById(LESSON_ID)?.textContent ?? '') as PackedLesson;

function known(formula: Formula): Typeset {
  return lesson.formulas[formulaKey(formula)] ?? { error: 'This formula was not typeset.' };
}

const typesetter: Typesetter = {
  known,
  request(formula, done) {
    done(known(formula));
    return () => undefined;
  },
};

// In an LMS nothing is kept in the browser, which the next learner may share.
const keeping = lesson.isScorm
  ? connectToLms(window, lesson.edition)
  : { progress: browserStore(lesson.edition) };

createRoot(document.body.appendChild(document.createElement('main'))).render(
  <Lesson draft={lesson.draft} host={{ typesetter, ...keeping }} canStartOver={!lesson.isScorm} />,
);
