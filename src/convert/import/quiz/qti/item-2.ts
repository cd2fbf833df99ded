// One `assessmentItem` of QTI 2.
import type { Element } from '@xmldom/xmldom';
import {
  attribute,
  child,
  children,
  descendants,
  imageHtml,
  innerHtml,
  isYes,
  nameOf,
  textOf,
} from '../elements.ts';
import { unsupported, unusable } from '../record.ts';
import type { FindFile, Html, QuizItem, Response } from '../record.ts';

const INTERACTION = /Interaction$/;
const FEEDBACK = /^(feedbackInline|feedbackBlock|modalFeedback)$/;

// The owners of feedback besides the choices, whose identifiers can have no space.
const IF_RIGHT = 'if right';
const IF_WRONG = 'if wrong';
const FOR_ANY = 'for any';

export function readAssessmentItem(item: Element, findFile?: FindFile): QuizItem {
  const body = child(item, 'itemBody');
  const prompt = htmlOf(body);
  const interactions = descendants(body, INTERACTION);
  if (interactions.length === 0) return { kind: 'text', text: prompt, findFile };

  // Feedback is for the choice that holds it or that it names, for a right or a wrong answer, or for any.
  const choices = descendants(body, 'simpleChoice');
  const feedback = new Map<string, Html>();
  for (const element of descendants(item, FEEDBACK)) {
    const holder = choices.find((choice) => choice === element.parentNode);
    const owner = ownerOf(holder ?? element, choices);
    feedback.set(owner, `${feedback.get(owner) ?? ''}<div>${htmlOf(element)}</div>`);
  }
  return {
    kind: 'question',
    title: attribute(item, 'title'),
    prompt,
    response: readResponse(item, interactions, feedback),
    ifRight: feedback.get(IF_RIGHT),
    ifWrong: feedback.get(IF_WRONG),
    solution: feedback.get(FOR_ANY),
    findFile,
  };
}

function ownerOf(element: Element, choices: readonly Element[]): string {
  const identifier = attribute(element, 'identifier');
  const isShown = attribute(element, 'showHide') !== 'hide';
  if (isShown && choices.some((choice) => attribute(choice, 'identifier') === identifier)) {
    return identifier;
  }
  if (/^(incorrect|wrong)/i.test(identifier)) return isShown ? IF_WRONG : IF_RIGHT;
  if (/^(correct|right)/i.test(identifier)) return isShown ? IF_RIGHT : IF_WRONG;
  return FOR_ANY;
}

function htmlOf(element: Element | undefined): Html {
  return innerHtml(element, substitute);
}

function substitute(element: Element): Html | undefined {
  const name = nameOf(element);
  if (FEEDBACK.test(name)) return '';
  if (INTERACTION.test(name)) return `<div>${htmlOf(child(element, 'prompt'))}</div>`;
  // Words for the marker must not reach the learner.
  if (name === 'rubricBlock' && !attribute(element, 'view').includes('candidate')) return '';
  const isImage = name === 'object' && attribute(element, 'type').startsWith('image/');
  return isImage ? imageHtml(attribute(element, 'data'), textOf(element)) : undefined;
}

function readResponse(
  item: Element,
  [interaction, second]: readonly Element[],
  feedback: ReadonlyMap<string, Html>,
): Response {
  if (!interaction || second) return unusable('it has several parts to answer');
  if (nameOf(interaction) !== 'choiceInteraction') {
    const words = nameOf(interaction)
      .replace(INTERACTION, '')
      .replace(/[A-Z]/g, ' $&')
      .toLowerCase();
    return unsupported(words);
  }
  const declaration = children(item, 'responseDeclaration').find(
    (one) => attribute(one, 'identifier') === attribute(interaction, 'responseIdentifier'),
  );
  const weights = weightsIn(declaration);
  const choices = children(interaction, 'simpleChoice');
  const answers = choices.map((choice) => ({
    text: htmlOf(choice),
    weight: weights.get(attribute(choice, 'identifier')) ?? 0,
    feedback: feedback.get(attribute(choice, 'identifier')),
  }));
  const isFixed = choices.some((choice) => isYes(attribute(choice, 'fixed')));
  return {
    kind: 'choice',
    answers,
    isPickAll: attribute(declaration, 'cardinality') === 'multiple',
    addsUp: child(declaration, 'mapping') !== undefined,
    shuffle: isYes(attribute(interaction, 'shuffle')) && !isFixed,
  };
}

/** The stated key, or else the scores that the choices are mapped to. */
function weightsIn(declaration: Element | undefined): Map<string, number> {
  const key = children(child(declaration, 'correctResponse'), 'value');
  if (key.length > 0) return new Map(key.map((value) => [textOf(value), 1]));
  const entries = descendants(declaration, 'mapEntry');
  return new Map(
    entries.map((entry) => [
      attribute(entry, 'mapKey'),
      Number(attribute(entry, 'mappedValue')) || 0,
    ]),
  );
}
