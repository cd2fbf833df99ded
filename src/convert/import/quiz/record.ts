// What every quiz reader gives. All text in it is HTML, which one converter turns into blocks.
import { capitalised } from '../../../base/wording.ts';
import type { NumericAnswer } from '../../../oboxml/model/build/index.ts';
import type { FindFile } from '../images.ts';

export type { FindFile };
export type Html = string;

export interface Answer {
  /** The credit that it earns, on any scale: only its sign, and which is highest, count. */
  readonly weight: number;
  readonly feedback?: Html;
}

export interface TextAnswer extends Answer {
  readonly text: Html;
}

/** Its numbers are as the source spells them, and may be no numbers at all. */
export type NumberAnswer = Answer & NumericAnswer;

export interface ChoiceResponse {
  readonly kind: 'choice';
  readonly answers: readonly TextAnswer[];
  readonly isPickAll?: boolean;
  /** Each right tick earns a part of the credit. */
  readonly addsUp?: boolean;
  readonly shuffle?: boolean;
}

export interface NumberResponse {
  readonly kind: 'number';
  readonly answers: readonly NumberAnswer[];
  readonly units?: string;
}

/** `reason` completes "It was left out because …". */
export interface Unusable {
  readonly kind: 'unusable';
  readonly reason: string;
}

export type Response = ChoiceResponse | NumberResponse | Unusable;

export interface QuestionRecord {
  readonly kind: 'question';
  /** The number that the source shows. Without one, questions are counted. */
  readonly number?: number;
  readonly title?: string;
  readonly prompt: Html;
  readonly response: Response;
  readonly ifRight?: Html;
  readonly ifWrong?: Html;
  readonly solution?: Html;
  readonly points?: number;
  readonly hasHints?: boolean;
  readonly findFile?: FindFile;
}

export type QuizItem =
  | QuestionRecord
  /** Words between the questions. */
  | { readonly kind: 'text'; readonly text: Html; readonly findFile?: FindFile }
  /** Each attempt draws `pick` of its items. */
  | { readonly kind: 'group'; readonly pick: number; readonly items: readonly QuizItem[] }
  /** Something other than a question that has no place in a module, as a whole sentence. */
  | { readonly kind: 'loss'; readonly message: string };

export interface Quiz {
  readonly title?: string;
  readonly description?: Html;
  readonly attempts?: number;
  readonly isSurvey?: boolean;
  readonly items: readonly QuizItem[];
  readonly findFile?: FindFile;
}

export function unusable(reason: string): Unusable {
  return { kind: 'unusable', reason };
}

/** For a kind of question such as "essay". */
export function unsupported(kind: string): Unusable {
  const article = /^[aeiou]/.test(kind) ? 'an' : 'a';
  return unusable(`it is ${article} ${kind} question, and Obojobo has only choices and numbers`);
}

export function trueOrFalse(isTrue: boolean): ChoiceResponse {
  const answers = [
    { text: 'True', weight: Number(isTrue) },
    { text: 'False', weight: Number(!isTrue) },
  ];
  return { kind: 'choice', answers };
}

/** A question that its source calls true/false. Moodle and Blackboard store "true" and show "True". */
export function asTrueOrFalse(given: readonly TextAnswer[]): ChoiceResponse {
  const answers = given.map((answer) => ({
    ...answer,
    text: answer.text.replace(/(?<=^|>)(?:true|false)(?=<|$)/, capitalised),
  }));
  return { kind: 'choice', answers };
}

/** The loss of a setting that Obojobo does not have, such as "time limit". */
export function lostSetting(setting: string): QuizItem {
  return { kind: 'loss', message: `The quiz's ${setting} was left out: Obojobo has none.` };
}
