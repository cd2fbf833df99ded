// The least markup that quick fixes add, so that what they add raises no error itself.

import { attributeMarkup } from '../../xml/edits.ts';
import type { ComponentName } from '../component-types.ts';

const BLOCK = '<p></p>';
const PAGE = `<Page>${BLOCK}</Page>`;
const MC_ANSWER = `<MCAnswer>${BLOCK}</MCAnswer>`;
const MC_CHOICE = `<MCChoice score="100">${MC_ANSWER}</MCChoice>`;
const MC_ASSESSMENT = `<MCAssessment>${MC_CHOICE}</MCAssessment>`;
const QUESTION = `<Question>${BLOCK}${MC_ASSESSMENT}</Question>`;
const NUMERIC_ANSWER = '<NumericAnswer answer="0"/>';

export const TEXT_GROUP = '<textGroup><t></t></textGroup>';

const CHILDREN: Partial<Record<ComponentName, string>> = {
  Content: `<Content>${PAGE}</Content>`,
  Page: PAGE,
  QuestionBank: `<QuestionBank>${QUESTION}</QuestionBank>`,
  Question: QUESTION,
  MCAssessment: MC_ASSESSMENT,
  MCChoice: MC_CHOICE,
  MCAnswer: MC_ANSWER,
  NumericChoice: `<NumericChoice score="100">${NUMERIC_ANSWER}</NumericChoice>`,
  NumericAnswer: NUMERIC_ANSWER,
};

export function childTemplate(component: ComponentName): string {
  return CHILDREN[component] ?? BLOCK;
}

export function clickTrigger(action: string): string {
  return `<trigger type="onClick"><actions>${action}</actions></trigger>`;
}

export function startButton(label: string, id: string): string {
  const action = `<action type="assessment:startAttempt"><value${attributeMarkup('id', id)}/></action>`;
  return `<ActionButton label="${label}"><triggers>${clickTrigger(action)}</triggers></ActionButton>`;
}

export function scorePage(range: string): string {
  return `<scoreAction for="${range}"><Page><p>Your attempt is complete.</p></Page></scoreAction>`;
}
