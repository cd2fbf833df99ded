import { element, elements, oneOfAnyCase, optional, TEXT } from './define.ts';

/** edX has a `solution` too, which holds HTML, so this one needs another key. */
export const EDX_SOLUTION_KEY = 'edx:solution';

export const EDX_SOLUTION = element('solution', 'edx', {
  help: 'An explanation of the answer, in HTML.',
  text: 'markup',
});

export const EDX = elements('edx', {
  problem: {
    help: 'An edX problem.',
    parts: [
      { key: 'multiplechoiceresponse', required: true },
      { key: 'demandhint', silent: true },
      { key: EDX_SOLUTION_KEY, silent: true },
    ],
  },
  multiplechoiceresponse: {
    help: 'The prompt and choices of an edX problem.',
    parts: [
      { key: 'label', required: true },
      { key: 'description' },
      { key: 'choicegroup', required: true },
      { key: EDX_SOLUTION_KEY },
    ],
  },
  label: { help: 'The prompt, in HTML.', text: 'markup' },
  description: { help: 'More about the prompt, in HTML.', text: 'markup' },
  choicegroup: {
    help: 'The choices.',
    attributes: { type: { type: TEXT, help: 'Used only by edX.', silent: true } },
    parts: [{ key: 'choice', required: true, repeats: true }],
  },
  choice: {
    help: 'One choice, in HTML.',
    attributes: {
      correct: optional(oneOfAnyCase(['true', 'false']), 'Whether it is right.', 'false'),
    },
    parts: [{ key: 'choicehint' }],
    text: 'markup',
  },
  choicehint: {
    help: 'The feedback for this choice, in HTML.',
    attributes: { label: optional(TEXT, 'A word to put in front of the feedback.') },
    text: 'markup',
  },
  demandhint: { help: 'Hints. Obojobo has none, so they are left out.', text: 'markup' },
});
