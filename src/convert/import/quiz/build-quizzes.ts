// Quizzes as a module: a page that introduces them, and an Assessment for each.
import { counted } from '../../../base/wording.ts';
import type { DraftNode } from '../../../oboxml/draft.ts';
import * as build from '../../../oboxml/model/build/index.ts';
import { htmlToBlocks, htmlToWords, type HtmlOptions } from '../html/index.ts';
import type { Material } from '../material.ts';
import { isMark, type ImportState } from '../state.ts';
import { buildQuestion } from './build-question.ts';
import type { FindFile, Html, QuestionRecord, Quiz, QuizItem } from './record.ts';

export function buildQuizzes(
  quizzes: readonly Quiz[],
  state: ImportState,
  html?: HtmlOptions,
): Material {
  const built = quizzes.map((quiz) => new BuiltQuiz(quiz, state, html));
  const usable = built.filter(({ drawn }) => drawn > 0);
  const marks = built.flatMap(({ drawn, children }) => (drawn > 0 ? [] : children));
  const isAlone = usable.length === 1;
  const title = (isAlone && usable[0]?.title) || state.name;

  const overview = usable.flatMap((quiz) => [
    ...(isAlone ? [] : [build.heading(2, quiz.title || state.name)]),
    ...(quiz.description.length > 0 ? quiz.description : [quiz.summary]),
  ]);
  return {
    title,
    pages: [build.page('Introduction', [build.heading(1, title), ...overview, ...marks])],
    assessments: usable.map((quiz, index) =>
      build.assessment({
        id: isAlone ? 'quiz' : `quiz-${index + 1}`,
        title: quiz.title || (isAlone ? 'Quiz' : `Quiz ${index + 1}`),
        attempts: quiz.attempts,
        introduction: [...quiz.introduction, quiz.summary],
        bank: build.bank(quiz.children),
      }),
    ),
    blocks: [
      ...usable.flatMap((quiz) => [...quiz.description, ...quiz.introduction, ...quiz.children]),
      ...marks,
    ],
  };
}

class BuiltQuiz {
  readonly title: string;
  readonly attempts: number | undefined;
  readonly description: DraftNode[];
  /** The words before the first question and after the last. */
  readonly introduction: DraftNode[] = [];
  /** Its questions, groups and marks. */
  readonly children: DraftNode[];
  /** How many questions an attempt has. */
  readonly drawn: number;
  readonly #state: ImportState;
  readonly #html: HtmlOptions | undefined;
  readonly #isSurvey: boolean | undefined;
  readonly #kept: QuestionRecord[] = [];
  /** Words that wait for the next prompt. */
  #lead: DraftNode[] = [];
  #number = 0;

  constructor(quiz: Quiz, state: ImportState, html: HtmlOptions | undefined) {
    this.#state = state;
    this.#html = html;
    this.#isSurvey = quiz.isSurvey;
    this.title = quiz.title?.trim() ?? '';
    this.attempts = quiz.attempts;
    this.description = this.#blocksOf(quiz.description ?? '', quiz.findFile);
    const { nodes, drawn } = this.#build(quiz.items);
    this.introduction = this.introduction.concat(this.#lead);
    this.children = [...this.#sharedLosses(), ...nodes];
    this.drawn = drawn;
  }

  get summary(): DraftNode {
    return build.paragraph(
      `This ${this.#isSurvey ? 'survey' : 'quiz'} has ${counted(this.drawn, 'question')}.`,
    );
  }

  #blocksOf(html: Html, findFile: FindFile | undefined): DraftNode[] {
    return htmlToBlocks(html, this.#state, { findFile, ...this.#html });
  }

  #build(items: readonly QuizItem[]): { nodes: DraftNode[]; drawn: number } {
    const nodes: DraftNode[] = [];
    let drawn = 0;
    for (const item of items) {
      if (item.kind === 'loss') {
        nodes.push(this.#state.lose(item.message));
      } else if (item.kind === 'text') {
        const words = this.#number === 0 ? this.introduction : this.#lead;
        for (const block of this.#blocksOf(item.text, item.findFile)) words.push(block);
      } else if (item.kind === 'question') {
        const question = this.#question(item);
        nodes.push(question);
        if (!isMark(question)) drawn++;
      } else {
        const inner = this.#build(item.items).nodes;
        const pick = Math.min(item.pick, inner.filter((node) => !isMark(node)).length);
        for (const node of pick > 0 ? [build.bank(inner, pick)] : inner) nodes.push(node);
        drawn += pick;
      }
    }
    return { nodes, drawn };
  }

  #question(record: QuestionRecord): DraftNode {
    // In text2qti every question may be numbered 1.
    this.#number = Math.max(record.number ?? 0, this.#number + 1);
    const options = { html: this.#html, isSurvey: this.#isSurvey, lead: this.#lead };
    const question = buildQuestion(record, this.#number, this.#state, options);
    if (isMark(question)) return question;
    this.#kept.push(record);
    this.#lead = [];
    return question;
  }

  /** What would otherwise be said of nearly every question. */
  #sharedLosses(): DraftNode[] {
    const hasOwnName = ({ title, prompt }: QuestionRecord): boolean => {
      const words = title ? htmlToWords(prompt) : '';
      return words !== '' && !words.startsWith(title?.replace(/\s*(\.{3}|…)$/, '') ?? '');
    };
    const messages = [
      this.#kept.some(({ points = 1 }) => points !== 1) &&
        'Points were left out: in Obojobo every question counts the same.',
      this.#kept.some(hasOwnName) &&
        "The questions' names were left out: Obojobo's editor does not keep them.",
    ];
    return messages.flatMap((message) => (message ? this.#state.lose(message) : []));
  }
}
