import type { Element } from '@xmldom/xmldom';
import type { Diagnostic, Fix, Range, Severity } from '../../base/diagnostic.ts';
import { LIMITS, limitExceeded } from '../../base/limits.ts';
import { excerpt } from '../../xml/faults.ts';
import { copyAttribute, spanOf } from '../../xml/spans.ts';
import type { Attribute, StartTag } from '../../xml/tokens.ts';
import type { DraftNode } from '../draft.ts';
import { DiagnosticList } from '../problems.ts';
import type { Rule } from '../rules.ts';
import type { ComponentTypes } from './names.ts';
import type { Origins } from './origins.ts';
import { randomId } from './random-id.ts';

export interface Settings {
  readonly generateIds: boolean;
  readonly types: ComponentTypes;
  /** How many diagnostics of one rule to keep, if not the usual number. */
  readonly mostPerRule?: number;
}

interface Hooks {
  /** Compiles a child. It is passed in so that the parts of the compiler need no import cycle. */
  readonly compileNode: (element: Element, context: Context) => DraftNode | null;
  /** Present only while a source map is being made. */
  readonly origins?: Origins;
}

export function startTagOf(element: Element): StartTag {
  return spanOf(element).startTag;
}

/** An element's name as messages give it. */
export function tagOf(element: Element): string {
  return `<${excerpt(element.tagName)}>`;
}

/** The state of compiling one piece of text: a page, or the document around its pages. */
export class Context {
  readonly source: string;
  readonly settings: Settings;
  readonly origins: Origins | undefined;
  readonly problems: DiagnosticList;
  readonly hasCarriageReturn: boolean;
  /** The `id` attribute of every node that has one. */
  readonly ids: Attribute[] = [];
  /** Whether the current element is inside a `solution` or a `scoreAction`. */
  isNested = false;
  errorCount = 0;
  /** The text items and ranges that have no element of their own: lines of code and padding. */
  implied = 0;
  readonly #compileNode: Hooks['compileNode'];

  constructor(source: string, settings: Settings, hooks: Hooks) {
    this.source = source;
    this.settings = settings;
    this.origins = hooks.origins;
    this.problems = new DiagnosticList(settings.mostPerRule);
    this.hasCarriageReturn = source.includes('\r');
    this.#compileNode = hooks.compileNode;
  }

  /** Null if the element is not a node. */
  compileNode(element: Element): DraftNode | null {
    return this.#compileNode(element, this);
  }

  createNode(type: string, origin: Range, id?: Attribute): DraftNode {
    const node: DraftNode = { id: null, type, content: {}, children: [] };
    this.origins?.mark(node, origin);
    if (id?.value) {
      node.id = id.value;
      this.ids.push(copyAttribute(id));
      this.origins?.markKey(node, 'id', id);
    } else if (this.settings.generateIds) {
      node.id = randomId();
    }
    return node;
  }

  /** Counts implied items as elements, since a few tags can stand for a great many. */
  allowImplied(count: number, at: Range): boolean {
    const wasWithin = this.implied <= LIMITS.xmlElements;
    this.implied += count;
    if (this.implied <= LIMITS.xmlElements) return true;
    if (wasWithin) {
      const error = limitExceeded('xmlElements', at);
      const message = `${error.message} Each line of a <pre> and each missing table cell counts as one.`;
      this.add({ ...error, message });
    }
    return false;
  }

  textOf({ from, to }: Range): string {
    return this.source.slice(from, to);
  }

  /** Attributes as the author wrote them, each after a space. */
  asTyped(attributes: readonly Attribute[]): string {
    return attributes.map((attribute) => ` ${this.textOf(attribute)}`).join('');
  }

  add(diagnostic: Diagnostic, offset = 0): void {
    if (diagnostic.severity === 'error') this.errorCount++;
    this.problems.add(diagnostic, offset);
  }

  /** There will be no result. */
  error(rule: Rule, at: Range, message: string, fix?: Fix): void {
    this.add(diagnose(rule, 'error', at, message, fix));
  }

  /** We correct something that Obojobo gets wrong. The fix spells it so that both agree. */
  corrected(rule: Rule, at: Range, message: string, fix?: Fix): void {
    this.add({ ...diagnose(rule, 'warning', at, message, fix), portability: true });
  }

  /** The result is Obojobo's, but may not be what the author expects. */
  note(rule: Rule, at: Range, message: string, fix?: Fix): void {
    this.add(diagnose(rule, 'info', at, message, fix));
  }
}

export function diagnose(
  rule: Rule,
  severity: Severity,
  { from, to }: Range,
  message: string,
  fix?: Fix,
): Diagnostic {
  return { rule, severity, message, from, to, ...(fix && { fix }) };
}
