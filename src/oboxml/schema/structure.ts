import { BLOCKS } from './common.ts';
import {
  type Definition,
  exactlyOne,
  idOf,
  IGNORED,
  integer,
  oneOf,
  oneOfAnyCase,
  oneOrMore,
  optional,
  required,
  TEXT,
} from './define.ts';

export const STRUCTURE = {
  Module: {
    help: 'A whole lesson: its pages, and usually a graded assessment.',
    attributes: {
      title: required(TEXT, 'The lesson’s name, shown at the top of the menu.'),
      start: optional(idOf('place'), 'Where learners begin, if not on the first page.'),
    },
    children: [oneOrMore('Content', 'Assessment')],
  },
  Content: {
    help: 'The pages that learners read and practise on, in order.',
    children: [oneOrMore('Page')],
  },
  Page: {
    help: 'One screen of text, media and practice questions.',
    attributes: { title: optional(TEXT, 'Its name in the menu. Without one it is “Page N”.') },
    children: [oneOrMore(...BLOCKS, 'Question', 'QuestionBank')],
  },
  Assessment: {
    help: 'A graded quiz: an opening page, the questions, and pages to show for each score.',
    attributes: {
      title: optional(TEXT, 'Its name in the menu.', 'Assessment'),
      attempts: optional(
        integer(1, Infinity, { unlimited: 'As often as the learner likes.' }),
        'How many times a learner may take it.',
        'unlimited',
      ),
      review: optional(
        oneOfAnyCase({
          never: 'Learners only see which questions they got right.',
          always: 'Answers, feedback and solutions are shown after every attempt.',
          'no-attempts-remaining': 'They are shown once the last attempt is used.',
        }),
        'When learners may see the right answers. Left out, they are hidden but still sent to the browser.',
        'never',
      ),
    },
    children: [exactlyOne('Page'), exactlyOne('QuestionBank')],
    parts: [{ key: 'scoreActions', required: true }, { key: 'rubric' }],
  },
  QuestionBank: {
    help: 'A pool from which each attempt draws its questions. A nested bank counts as one.',
    attributes: {
      choose: optional(
        integer(1, Infinity, { all: 'Every question.' }),
        'How many of its children an attempt gets.',
        'all',
      ),
      select: optional(
        oneOf({
          sequential: 'In order, going on from where the last attempt stopped.',
          random: 'At random, so a question may come up again.',
          'random-unseen': 'At random, taking the least seen first.',
        }),
        'How the questions are picked.',
        'sequential',
      ),
      collapsed: IGNORED,
      chooseAll: IGNORED,
    },
    children: [oneOrMore('Question', 'QuestionBank')],
  },
} satisfies Record<string, Definition>;
