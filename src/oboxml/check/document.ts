import type { Element } from '@xmldom/xmldom';
import type { Diagnostic } from '../../base/diagnostic.ts';
import { childElements, spanOf } from '../../xml/spans.ts';
import type { CompiledDocument } from '../compile/document.ts';
import { isCapitalised, isNodeName } from '../compile/names.ts';
import { type CompiledPage, readTree } from '../compile/page.ts';
import { Checker, type Facts, type PlacedFacts, type Scope } from './checker.ts';
import { componentOf } from './elements.ts';
import { checkModule } from './module.ts';
import { checkNavigation } from './navigation.ts';
import { withSeveritiesOfChecks } from './severities.ts';
import { checkSize } from './size.ts';
import { Walker } from './walk.ts';

const TOP: Scope = {
  parent: 'top',
  zone: 'outside',
  isOnPage: false,
  isInSurvey: false,
  isNested: false,
};

/** The result for one page, with ranges that count from its start. */
interface CheckedPage {
  /** All that the result depends on, besides the page's own text. */
  readonly surroundings: readonly unknown[];
  readonly diagnostics: readonly Diagnostic[];
  readonly facts: Facts;
}

// A session keeps the same object for a page until its text changes.
const checkedPages = new WeakMap<CompiledPage, CheckedPage>();

function checkPage(page: CompiledPage, scope: Scope, outer: Checker): CheckedPage {
  const { parent, zone, isOnPage, isInSurvey, isNested } = scope;
  const surroundings = [parent, zone, isOnPage, isInSurvey, isNested, outer.isModule];
  const cached = checkedPages.get(page);
  if (cached?.surroundings.every((value, index) => value === surroundings[index])) return cached;

  // Reading the page again is far cheaper than keeping the tree of every page.
  const { document, diagnostics: faults } = readTree(page.text);
  const root = faults.length === 0 && document.documentElement;
  const checker = new Checker(page.text, outer.types, outer.isModule, page.diagnostics);
  if (root) new Walker(checker).visitNode(root, { ...scope, assessment: undefined });
  const checked = { surroundings, diagnostics: checker.problems.list, facts: checker.facts };
  checkedPages.set(page, checked);
  return checked;
}

function topNodes({ tree, settings }: CompiledDocument): Element[] {
  const root = tree.document.documentElement;
  if (!root || tree.diagnostics.length > 0) return [];
  if (isNodeName(root.tagName, settings.types)) return [root];
  const children = isCapitalised(root.tagName) ? childElements(root) : [];
  return children.filter(({ tagName }) => isNodeName(tagName, settings.types));
}

/** All the problems of a well-formed document: the compiler's, and those that the checks find. */
export function checkDocument(document: CompiledDocument): readonly Diagnostic[] {
  const { source, settings, pages } = document;
  const nodes = topNodes(document);
  const isModule = componentOf(nodes[0]?.tagName ?? '', settings.types) === 'Module';
  const checker = new Checker(source, settings.types, isModule, document.diagnostics, pages);
  const groups: PlacedFacts[] = [{ facts: checker.facts, offset: 0 }];

  const walker = new Walker(checker, (element, scope) => {
    const page = pages.get(spanOf(element).from);
    if (!page?.compiled) return page !== undefined;
    const { diagnostics, facts } = checkPage(page.compiled, scope, checker);
    for (const diagnostic of diagnostics) checker.problems.add(diagnostic, page.from);
    groups.push({ facts, offset: page.from, assessment: scope.assessment });
    return true;
  });
  for (const node of nodes) walker.visitNode(node, TOP);
  if (isModule && nodes[0]) {
    checkModule(nodes[0], groups, checker);
    checkNavigation(groups, checker);
    checkSize(nodes[0], document, checker);
  }
  return [...withSeveritiesOfChecks(document.diagnostics, groups), ...checker.problems.list];
}
