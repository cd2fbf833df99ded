// Visits every element that the compiler reads, and applies the rules for its kind.

import type { Element } from '@xmldom/xmldom';
import { wrap } from '../../xml/edits.ts';
import { attributeOf, childElements, copyAttribute, spanOf } from '../../xml/spans.ts';
import { startTagOf, tagOf } from '../compile/context.ts';
import { isNodeName } from '../compile/names.ts';
import { holdsImage } from '../compile/nodes.ts';
import type { ComponentName } from '../component-types.ts';
import { makeFix } from '../problems.ts';
import { BLOCKS, COMPONENTS, ELEMENTS, type ElementSchema, type Target } from '../schema/index.ts';
import { type AttributeOptions, checkAttributes, checkRequiredAttributes } from './attributes.ts';
import { checkListType } from './blocks.ts';
import type { Checker, Scope, Zone } from './checker.ts';
import { checkChildren, checkNestedPage, checkRequiredProperties, contentsOf } from './children.ts';
import { COMPONENT_RULES, EDX_RULES } from './components.ts';
import { childNamed, componentOf, valueOf } from './elements.ts';
import { placeOf } from './navigation.ts';
import { isSurvey } from './questions.ts';
import { checkText } from './text.ts';
import { checkAction, checkTrigger } from './triggers.ts';

/** These have a rule of their own for a missing attribute, or the compiler has. */
const OWN_REQUIREMENTS = new Set<ComponentName>(['Figure', 'Table', 'MCChoice']);
const NEGATIVE_LEVEL: AttributeOptions = { harm: 'Obojobo crashes on this list.' };

const RUBRIC_VALUES: AttributeOptions = {
  badValueRule: 'bad-rubric-value',
  harm: 'Obojobo may grade wrongly, or fail when an attempt is submitted.',
};

const ATTRIBUTE_OPTIONS = new Map<string, AttributeOptions>([
  ['Table', { except: ['numRows', 'numCols'] }],
  ['extension', { except: ['type'] }],
  ['td', { except: ['colspan', 'rowspan'] }],
  ['th', { except: ['colspan', 'rowspan'] }],
  ['trigger', { except: ['type'] }],
  ['scoreAction', { except: ['from', 'to'] }],
  ['rubric', RUBRIC_VALUES],
  ['mod', RUBRIC_VALUES],
]);

/** The node that a property or one of its details belongs to. */
interface Owner {
  /** Undefined for a third party's component. */
  readonly component: ComponentName | undefined;
  readonly scope: Scope;
  /** The scope of what stands inside it. */
  readonly inner: Scope;
}

/** Takes over a node whose content is not in this tree. Says whether it did. */
type PageHandler = (element: Element, scope: Scope) => boolean;

export class Walker {
  readonly #checker: Checker;
  readonly #takePage: PageHandler | undefined;

  constructor(checker: Checker, takePage?: PageHandler) {
    this.#checker = checker;
    this.#takePage = takePage;
  }

  visitNode(element: Element, scope: Scope): void {
    const checker = this.#checker;
    if (!isNodeName(element.tagName, checker.types) || this.#takePage?.(element, scope)) return;
    const component = componentOf(element.tagName, checker.types);
    const owner = { component, scope, inner: scopeInside(element, component, scope) };
    recordFacts(element, owner, checker);
    if (!component) {
      this.#visitChildren(element, undefined, owner);
      return;
    }

    const schema = schemaOf(element, component);
    const subject = { element, component, scope };
    // Which attributes a NumericAnswer has depends on its requirement.
    if (component !== 'NumericAnswer') {
      checkAttributes(element, schema.attributes, checker, ATTRIBUTE_OPTIONS.get(schema.name));
    }
    for (const rule of COMPONENT_RULES[component] ?? []) rule(subject, checker);
    if (schema.name === 'extension') {
      for (const rule of EDX_RULES) rule(element, checker);
    } else if (schema.category === 'component' || schema.name === 'hr' || schema.name === 'img') {
      const contents = contentsOf(element, checker);
      if (!OWN_REQUIREMENTS.has(component)) {
        checkRequiredAttributes(element, component, schema.attributes, checker);
      }
      checkRequiredProperties(element, schema, contents, checker);
      checkChildren(subject, schema, contents, checker);
      this.#visitChildren(element, schema, owner);
    } else {
      this.#visitParts(element, schema, owner);
    }
  }

  /** The children of an element in which the compiler accepts any node and any property. */
  #visitChildren(element: Element, schema: ElementSchema | undefined, owner: Owner): void {
    for (const child of childElements(element)) {
      const name = child.tagName;
      if (ELEMENTS.get(name)?.category !== 'property') {
        this.visitNode(child, childScope(child, owner, this.#checker));
      } else if (!schema || takesProperty(schema, name)) {
        this.#visitPart(child, owner);
      } else {
        reportStrayProperty(child, element, schema, this.#checker);
      }
    }
  }

  #visitParts(element: Element, schema: ElementSchema, owner: Owner): void {
    if (schema.text === 'styled') {
      checkText(element, owner.inner, this.#checker);
      return;
    }
    for (const child of childElements(element)) {
      if (schema.parts.some(({ key }) => key === child.tagName)) this.#visitPart(child, owner);
    }
  }

  #visitPart(element: Element, owner: Owner): void {
    const checker = this.#checker;
    const name = element.tagName;
    const schema = ELEMENTS.get(name);
    if (!schema) return;
    if (name === 'action') {
      checkAction(element, owner.inner, checker);
      return;
    }
    const isBelowList = owner.component === 'List' && Number(valueOf(element, 'indent')) < 0;
    const options = isBelowList ? NEGATIVE_LEVEL : ATTRIBUTE_OPTIONS.get(name);
    checkAttributes(element, schema.attributes, checker, options);
    if (name === 'trigger') checkTrigger(element, owner.component, owner.scope, checker);
    if (name === 'type') checkListType(element, checker);

    if (name === 'solution' || name === 'scoreAction') {
      this.#visitNestedPage(element, schema, owner);
    } else if (name === 'units' && !childNamed(element, 'textGroup')) {
      checkText(element, owner.inner, checker);
    } else if (name !== 'img') {
      this.#visitParts(element, schema, owner);
    }
  }

  #visitNestedPage(holder: Element, schema: ElementSchema, { inner }: Owner): void {
    checkNestedPage(holder, this.#checker);
    const zone = schema.name === 'scoreAction' ? 'score-page' : inner.zone;
    const scope: Scope = {
      ...inner,
      parent: 'other',
      zone,
      isOnPage: true,
      isInSurvey: false,
      isNested: true,
    };
    for (const child of childElements(holder)) this.visitNode(child, scope);
  }
}

function schemaOf(element: Element, component: ComponentName): ElementSchema {
  const named = ELEMENTS.get(element.tagName);
  if (named?.category === 'shorthand') return named;
  const isFigureShorthand = component === 'Figure' && holdsImage(element);
  return (isFigureShorthand && ELEMENTS.get('figure')) || COMPONENTS[component];
}

function scopeInside(element: Element, component: ComponentName | undefined, scope: Scope): Scope {
  const isAssessment = component === 'Assessment';
  return {
    parent: component ?? 'other',
    zone: isAssessment ? 'attempt' : scope.zone,
    assessment: isAssessment ? element : scope.assessment,
    isOnPage: component === 'Page' || (scope.isOnPage && !isAssessment),
    isInSurvey: component === 'Question' ? isSurvey(element) : scope.isInSurvey,
    isNested: scope.isNested,
  };
}

function childScope(child: Element, { component, inner }: Owner, checker: Checker): Scope {
  if (component !== 'Assessment') return inner;
  const zone: Zone =
    componentOf(child.tagName, checker.types) === 'Page' ? 'first-page' : 'attempt';
  return { ...inner, zone };
}

function recordFacts(element: Element, { component, scope }: Owner, { facts }: Checker): void {
  const image =
    component === 'Figure' && element.tagName !== 'img' ? childNamed(element, 'img') : undefined;
  const id = (image && attributeOf(image, 'id')) ?? attributeOf(element, 'id');
  let kind: Target = 'component';
  if (component === 'Page' && scope.parent === 'Content') kind = 'place';
  if (component === 'Assessment') kind = 'assessment';
  if (id?.value) {
    const isBlock = component !== undefined && BLOCKS.includes(component);
    facts.holders.push({ id: id.value, from: id.from, kind, isBlock, isNested: scope.isNested });
  }
  if (kind !== 'component') facts.places.push(placeOf(element));

  if (component === 'Assessment') facts.assessments.push(element);
  const attribute = component === 'Module' ? attributeOf(element, 'start') : undefined;
  if (!attribute?.value) return;
  const { zone, assessment } = scope;
  facts.references.push({
    attribute: copyAttribute(attribute),
    target: 'place',
    purpose: 'start',
    zone,
    assessment,
  });
}

function takesProperty({ name, parts }: ElementSchema, property: string): boolean {
  // The compiler turns this into a Text, with a warning of its own.
  if (name === 'Page' && property === 'textGroup') return true;
  return parts.some(({ key }) => key === property);
}

function reportStrayProperty(
  property: Element,
  parent: Element,
  schema: ElementSchema,
  checker: Checker,
): void {
  const holdsBlocks = schema.children.some(({ of }) => of.includes('Text'));
  const isLooseText = property.tagName === 'textGroup' && holdsBlocks;
  const cure = isLooseText ? 'Put it in a <Text>.' : 'Move it to the component that it is for.';
  const fix = isLooseText
    ? makeFix('Put it in a <Text>', wrap(spanOf(property), '<Text>', '</Text>'))
    : undefined;
  const message = `${tagOf(parent)} has no ${tagOf(property)}, so Obojobo ignores it and all that it holds. ${cure}`;
  checker.report('unknown-element', startTagOf(property), message, fix);
}
