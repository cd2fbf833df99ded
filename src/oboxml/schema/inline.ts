import { ADDRESS, elements, optional, required, TEXT } from './define.ts';

/** The tags that style text. Any other lower-case tag is passed on as that HTML element. */
export const INLINE = elements('inline', {
  b: { help: 'Bold text.', text: 'styled' },
  i: { help: 'Italic text.', text: 'styled' },
  a: {
    help: 'A link.',
    attributes: { href: required(ADDRESS, 'The address that it opens.') },
    text: 'styled',
  },
  latex: {
    help: 'A formula inside a sentence, written in LaTeX.',
    attributes: { alt: optional(TEXT, 'The formula in words, for screen readers.') },
    text: 'plain',
  },
  code: { help: 'Text in a fixed-width font.', text: 'styled' },
  sup: { help: 'Raised text, as for a power.', text: 'styled' },
  sub: { help: 'Lowered text, as for an index.', text: 'styled' },
  q: { help: 'Text in quotation marks.', text: 'styled' },
  del: { help: 'Text that is struck through.', text: 'styled' },
  color: {
    help: 'Coloured text.',
    attributes: { text: optional({ kind: 'color' }, 'A CSS colour, such as `#b00020`.') },
    text: 'styled',
  },
  br: { help: 'A line break. Obojobo drops it, so break the line itself instead.' },
});

/** What text inside an Assessment may have between `{{` and `}}`, with a line of help. */
export const VARIABLES: ReadonlyMap<string, string> = new Map([
  ['assessment:attemptsRemaining', 'How many attempts the learner has left, or “unlimited”.'],
  ['assessment:attemptsTaken', 'How many attempts the learner has made.'],
  ['assessment:attemptsAmount', 'How many attempts are allowed in all, or “unlimited”.'],
]);
