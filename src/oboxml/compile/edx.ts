import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import { nearest } from '../../base/suggest.ts';
import {
  appendChild,
  attributeMarkup,
  childBreak,
  removeMarkup,
  replace,
  setAttribute,
  siblingBreak,
} from '../../xml/edits.ts';
import { excerpt } from '../../xml/faults.ts';
import { attributeOf, attributesOf, childElements, spanOf } from '../../xml/spans.ts';
import { type ComponentName, componentName, componentType } from '../component-types.ts';
import type { DraftNode } from '../draft.ts';
import { makeFix } from '../problems.ts';
import { noteDroppedAttributes, typedText } from './attributes.ts';
import { type Context, startTagOf, tagOf } from './context.ts';
import { type Misreading, readMarkup } from './edx-markup.ts';
import { partsOf, reportRepeat, single } from './structure.ts';

const SUPPORTED = 'edX:multipleChoiceQuestion';

/** The `extension` shorthand: a multiple-choice question in edX's own XML. */
export function compileExtension(element: Element, context: Context): DraftNode {
  const id = attributeOf(element, 'id');
  const question = context.createNode(componentType('Question'), spanOf(element), id);
  if (!hasSupportedType(element, context)) return question;

  const errorsBefore = context.errorCount;
  const reader = new ProblemReader(context);
  reader.read(element, question);
  const misreading = id?.value
    ? { at: id, what: 'drops the id of <extension>' }
    : reader.misreading;
  if (misreading && context.errorCount === errorsBefore) {
    const message = `Obojobo ${misreading.what}. Write this as a <Question>.`;
    const layout = siblingBreak(context.source, spanOf(element).from);
    const markup = nodeMarkup(question, id?.value, layout);
    const fix = makeFix('Write it as <Question>', replace(spanOf(element), markup));
    context.corrected('edx-misread', misreading.at, message, fix);
  }
  return question;
}

function hasSupportedType(element: Element, context: Context): boolean {
  const type = attributeOf(element, 'type');
  if (type?.value === SUPPORTED) return true;
  const isSlip = !type?.value || nearest(type.value, [SUPPORTED]);
  const edit = setAttribute(context.source, element, 'type', SUPPORTED);
  const fix = isSlip ? makeFix(`Write type="${SUPPORTED}"`, edit) : undefined;
  const found = type ? `, not "${excerpt(type.value)}"` : '';
  const message = `The type of an <extension> must be "${SUPPORTED}"${found}. No other kind can be imported.`;
  const rule = type ? 'bad-attribute-value' : 'missing-attribute';
  context.error(rule, type ?? startTagOf(element), message, fix);
  return false;
}

class ProblemReader {
  misreading: Misreading | undefined;
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
  }

  read(extension: Element, question: DraftNode): void {
    const context = this.#context;
    const { problem } = this.#parts(extension, ['problem'], []);
    if (!problem) return;
    const outer = this.#parts(problem, ['multiplechoiceresponse'], ['demandhint', 'solution']);
    const { multiplechoiceresponse: response, demandhint } = outer;
    if (demandhint) {
      const message = 'Obojobo has no hints on demand, so these are left out.';
      context.note('edx-left-out', startTagOf(demandhint), message);
    }
    if (!response) return;
    const inner = this.#parts(response, ['label', 'choicegroup'], ['description', 'solution']);
    for (const prompt of [inner.label, inner.description]) {
      if (prompt) question.children.push(this.#html(prompt));
    }
    if (inner.choicegroup) question.children.push(this.#choices(inner.choicegroup));

    const [solution, repeat] = [inner.solution, outer.solution]
      .filter((each) => each !== undefined)
      .sort((a, b) => spanOf(a).from - spanOf(b).from);
    if (repeat) reportRepeat(repeat, context);
    else if (outer.solution) this.#warnOfOuterSolution(outer.solution, response);
    if (solution) question.content.solution = this.#node('Page', solution, [this.#html(solution)]);
  }

  #parts<Name extends string>(
    parent: Element,
    required: Name[],
    optional: Name[],
  ): Partial<Record<Name, Element>> {
    const context = this.#context;
    const errorsBefore = context.errorCount;
    const names = [...required, ...optional];
    const parts = partsOf(parent, names, context);
    const isSound = context.errorCount === errorsBefore;
    const found: Partial<Record<Name, Element>> = {};
    for (const name of names) {
      found[name] = single(parts, name, context);
      if (!found[name] && required.includes(name) && isSound) this.#reportMissing(parent, name);
    }
    return found;
  }

  #reportMissing(parent: Element, name: string): void {
    this.#context.error('missing-child', startTagOf(parent), `${tagOf(parent)} needs a <${name}>.`);
  }

  #choices(group: Element): DraftNode {
    const errorsBefore = this.#context.errorCount;
    const choices = partsOf(group, ['choice'], this.#context);
    const isSound = this.#context.errorCount === errorsBefore;
    if (choices.length === 0 && isSound) this.#reportMissing(group, 'choice');
    const children = choices.map((choice) => this.#choice(choice));
    return this.#node('MCAssessment', group, children);
  }

  #choice(element: Element): DraftNode {
    const hint = single(childElements(element), 'choicehint', this.#context);
    const children = [this.#node('MCAnswer', element, [this.#html(element, '', hint)])];
    if (hint) {
      const label = attributeOf(hint, 'label')?.value;
      children.push(this.#node('MCFeedback', hint, [this.#html(hint, label ? `${label}: ` : '')]));
    }
    const choice = this.#node('MCChoice', element, children);
    const correct = attributeOf(element, 'correct');
    const isCorrect = correct?.value.toLowerCase() === 'true';
    choice.content.score = isCorrect ? 100 : 0;
    if (correct) this.#context.origins?.markKey(choice.content, 'score', correct);

    const write = (): Fix => {
      const edit = setAttribute(this.#context.source, element, 'correct', String(isCorrect));
      return makeFix(`Write correct="${isCorrect}"`, edit);
    };
    if (attributesOf(element).length === 0) {
      const message =
        'Obojobo crashes on a <choice> without attributes. Say whether it is correct.';
      this.#context.corrected('edx-misread', startTagOf(element), message, write());
    } else if (isCorrect && correct.value !== 'true') {
      const message = 'Obojobo takes this choice for wrong. Write "true" in lower case.';
      this.#context.corrected('edx-misread', correct, message, write());
    }
    return choice;
  }

  #html(element: Element, prefix = '', omitted?: Element): DraftNode {
    noteDroppedAttributes(element, this.#context);
    const { html, misreading } = readMarkup(element, this.#context, prefix, omitted);
    this.misreading ??= misreading;
    const node = this.#node('HTML', element, []);
    node.content.html = typedText(html);
    return node;
  }

  #node(name: ComponentName, origin: Element, children: DraftNode[]): DraftNode {
    const node = this.#context.createNode(componentType(name), spanOf(origin));
    node.children = children;
    return node;
  }

  #warnOfOuterSolution(solution: Element, response: Element): void {
    const { source } = this.#context;
    const span = spanOf(solution);
    const edits = [
      removeMarkup(source, span),
      appendChild(source, response, this.#context.textOf(span)),
    ];
    const message = 'Obojobo drops a solution that is not inside <multiplechoiceresponse>.';
    const fix = makeFix('Move it into <multiplechoiceresponse>', edits);
    this.#context.corrected('edx-misread', span.startTag, message, fix);
  }
}

/** Writes the nodes built above as components. `layout` is the line break before this node. */
function nodeMarkup(node: DraftNode, id: string | undefined, layout: string): string {
  const name = componentName(node.type);
  const { solution, ...scalars } = node.content;
  const attributes = Object.entries(id ? { id, ...scalars } : scalars)
    .map(([key, value]) => attributeMarkup(key, String(value)))
    .join('');
  if (node.children.length === 0) return `<${name}${attributes}/>`;

  const inner = childBreak(layout);
  const children = node.children.map((child) => inner + nodeMarkup(child, undefined, inner));
  if (solution) {
    children.push(
      `${inner}<solution>${nodeMarkup(solution as DraftNode, undefined, inner)}</solution>`,
    );
  }
  return `<${name}${attributes}>${children.join('')}${layout}</${name}>`;
}
