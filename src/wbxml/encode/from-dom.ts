import type { Element, Node } from '@xmldom/xmldom';
import type { Diagnostic, Severity } from '../../base/diagnostic.ts';
import { LIMITS } from '../../base/limits.ts';
import { quote } from '../../base/wording.ts';
import { spaceEnd } from '../../xml/characters.ts';
import {
  attributesOf,
  childElements,
  contentRange,
  isElement,
  isText,
  spanOf,
} from '../../xml/spans.ts';
import type { Attribute } from '../../xml/tokens.ts';
import { makeTag } from '../language.ts';
import type { Language, Tag } from '../language.ts';
import { UNDECLARED_NAMESPACE } from '../notation.ts';
import { NO_LANGUAGE } from '../registry.ts';
import { isDeclaration, localNameOf, prefixOf } from '../xml-names.ts';
import { describeUnknown, findTag, nearName, pageOfNamespace } from './names.ts';
import type { TreeWriter } from './tree-writer.ts';
import { Unencodable } from './unencodable.ts';

/** What becomes of an element that is on no page. */
export type UnknownNames = 'literal' | 'error' | 'skip';

/** What an element's children inherit. */
export interface Parent {
  readonly writer: TreeWriter;
  /** Undefined outside the root. */
  readonly tag?: Tag;
  readonly keepsSpace: boolean;
  readonly scope?: Scope;
}

interface Entered extends Parent {
  readonly tag: Tag;
  readonly attributes: readonly Attribute[];
  readonly isFlow: boolean;
}

/** The namespaces that one element declares, by their prefix. */
interface Scope {
  readonly namespaces: ReadonlyMap<string, string>;
  readonly outer: Scope | undefined;
}

const isInstruction = (node: Node): boolean => node.nodeType === node.PROCESSING_INSTRUCTION_NODE;

/** Whether it is text that does more than lay the XML out. */
export function isRealText(node: Node): boolean {
  if (!isText(node)) return false;
  return node.nodeType === node.CDATA_SECTION_NODE || spaceEnd(node.data, 0) < node.data.length;
}

/** An element's children without comments, and with each run of text joined. */
function contentOf(element: Element, keepsSpace: boolean, isFlow: boolean): (Node | string)[] {
  const content: (Node | string)[] = [];
  let holdsText = keepsSpace;
  let text = '';
  for (let node = element.firstChild; node; node = node.nextSibling) {
    if (isText(node)) {
      holdsText ||= isRealText(node);
      text += node.data;
    } else if (isElement(node) || isInstruction(node)) {
      if (text !== '') content.push(text);
      content.push(node);
      text = '';
    }
  }
  if (text !== '') content.push(text);
  if (holdsText || content.length === 1) return content;
  const isBetweenWords = (space: string, index: number): boolean =>
    isFlow && index > 0 && index < content.length - 1 && !space.includes('\n');
  return content.filter((item, index) => typeof item !== 'string' || isBetweenWords(item, index));
}

/** Walks a parsed XML document into a `TreeWriter`. */
export class DomEncoder {
  readonly diagnostics: Diagnostic[] = [];
  /** What the root inherits. */
  readonly top: Parent;
  readonly #xml: string;
  readonly #unknownNames: UnknownNames;
  /** What has been reported. Kept apart, so that a flood of remarks cannot hide an error. */
  readonly #remarks = new Set<string>();
  readonly #refusedNames = new Set<string>();

  constructor(xml: string, writer: TreeWriter, unknownNames: UnknownNames) {
    this.top = { writer, keepsSpace: false };
    this.#xml = xml;
    this.#unknownNames = unknownNames;
  }

  /** Writes a whole element or an instruction, and passes over any other node. */
  write(node: Node, parent: Parent): void {
    try {
      if (isElement(node)) {
        this.#element(node, parent);
      } else if (isInstruction(node) && node.nodeName !== 'xml') {
        parent.writer.instruction(node.nodeName, node.nodeValue ?? '', parent.tag !== undefined);
      }
    } catch (error) {
      if (!(error instanceof Unencodable)) throw error;
      this.#report(node, 'error', error.rule, error.message);
    }
  }

  /** Writes the start of an element that holds only elements, unless that takes all of it. */
  begin(element: Element, parent: Parent): Parent | undefined {
    const inner = this.#nestedWriter(element, parent) ? undefined : this.#enter(element, parent);
    if (!inner || inner.keepsSpace || inner.isFlow) return undefined;
    try {
      inner.writer.startElement(inner.tag, inner.attributes, true);
      return inner;
    } catch (error) {
      if (!(error instanceof Unencodable)) throw error;
      return undefined;
    }
  }

  #element(element: Element, parent: Parent): void {
    const { writer } = parent;
    const nested = this.#nestedWriter(element, parent);
    if (nested) {
      this.#element(element, { ...parent, writer: nested, tag: undefined });
      return writer.tokens.opaque(nested.tokens.finish().bytes);
    }

    const inner = this.#enter(element, parent);
    if (!inner) return;
    const { tag, attributes, keepsSpace, isFlow } = inner;
    const content = contentOf(element, keepsSpace, isFlow);
    writer.startElement(tag, attributes, content.length > 0);
    if (content.length === 0) return;
    const keepsCrLf = writer.language.rules.keepsCrLf?.(tag) && this.#isWrittenWithCrLf(element);
    for (const item of content) {
      if (typeof item !== 'string') this.write(item, inner);
      else writer.text(keepsCrLf ? item.replace(/\r?\n/g, '\r\n') : item, tag);
    }
    writer.tokens.end();
  }

  #nestedWriter(element: Element, { writer, tag }: Parent): TreeWriter | undefined {
    if (!tag || !writer.language.rules.nestedLanguages) return undefined;
    return writer.nestedWriter(tag, localNameOf(element.nodeName), (name) =>
      childText(element, name),
    );
  }

  /** Undefined for an element that is skipped. */
  #enter(element: Element, parent: Parent): Entered | undefined {
    const { writer } = parent;
    const { language } = writer;
    const given = attributesOf(element);
    const scope = enterScope(given, parent.scope);
    const tag = language.hasNamespaces
      ? this.#tagInNamespace(element, scope, parent)
      : this.#tagOnPage(element, element.nodeName, undefined, parent);
    if (!tag) return undefined;
    const space = given.find(({ name }) => name === 'xml:space')?.value;
    const keepsSpace = space === undefined ? parent.keepsSpace : space === 'preserve';
    const attributes = given.filter((attribute) => isStored(attribute, language.hasNamespaces));
    for (const attribute of attributes) this.#checkName(attribute, language);
    const isFlow = language.rules.isFlow?.(tag) ?? false;
    return { writer, tag, keepsSpace, scope, attributes, isFlow };
  }

  #isWrittenWithCrLf(element: Element): boolean {
    const { from, to } = contentRange(element);
    return this.#xml.slice(from, to).includes('\r\n');
  }

  /** Any attribute can be a literal, so only a likely slip is worth a word. */
  #checkName({ name, from }: Attribute, language: Language): void {
    if (language.attributeStarts(name).length > 0 || !language.hasAttributes) return;
    const similar = isFirst(this.#remarks, `@${name}`) && nearName(name, language.attributeNames);
    if (!similar) return;
    const message = `${language.title} has no attribute ${quote(name)}. Did you mean ${similar}? It is written as a literal.`;
    this.diagnostics.push({
      rule: 'unknown-name',
      severity: 'warning',
      message,
      from,
      to: from + name.length,
    });
  }

  #tagInNamespace(element: Element, scope: Scope | undefined, parent: Parent): Tag | undefined {
    const { language } = parent.writer;
    const prefix = prefixOf(element.nodeName);
    const name = localNameOf(element.nodeName);
    const uri = resolve(prefix, scope);
    // A prefix without a declaration is taken for the namespace itself, or for part of the name.
    const isUndeclared = uri === undefined || uri.startsWith(UNDECLARED_NAMESPACE);
    const namespace = isUndeclared ? prefix : uri;
    const page = pageOfNamespace(language, namespace);
    const tag = this.#tagOnPage(
      element,
      name,
      page,
      parent,
      isUndeclared ? element.nodeName : name,
    );
    const isMisplaced =
      page === undefined ? namespace !== '' : tag?.namespace !== undefined && tag.page !== page;
    if (!tag || !isMisplaced) return tag;

    if (isFirst(this.#remarks, `${namespace} ${page === undefined ? '' : name}`)) {
      const cause =
        page === undefined ? `is not one of ${language.title}` : `has no element ${name}`;
      const outcome = tag.namespace
        ? `is written as that of ${tag.namespace}`
        : 'is written without it';
      const message = `The namespace ${quote(namespace, 80)} ${cause}. This element ${outcome}.`;
      this.#report(element, 'warning', 'wrong-namespace', message);
    }
    return tag;
  }

  #tagOnPage(
    element: Element,
    name: string,
    page: number | undefined,
    parent: Parent,
    literalName = name,
  ): Tag | undefined {
    const tag = findTag(parent.writer.language, name, page, parent.tag?.page ?? 0);
    return tag ?? this.#unknown(element, literalName, parent);
  }

  #unknown(element: Element, name: string, { writer, tag: parent }: Parent): Tag | undefined {
    const { language } = writer;
    const literal = makeTag(name, parent?.page);
    if (language === NO_LANGUAGE) return literal;
    if (this.#unknownNames === 'skip' && parent) return undefined;
    const isRefused = this.#unknownNames !== 'literal' || language.rules.isBare;
    const reported = isRefused ? this.#refusedNames : this.#remarks;
    if (!isFirst(reported, name)) return literal;
    const message = describeUnknown(language, name);
    if (isRefused) this.#report(element, 'error', 'unknown-name', message);
    else {
      const severity = nearName(name, language.tagNames) ? 'warning' : 'info';
      this.#report(element, severity, 'unknown-name', `${message} It is written as a literal.`);
    }
    return literal;
  }

  /** Its range runs from the `<` to the end of the name. */
  #report(node: Node, severity: Severity, rule: string, message: string): void {
    if (this.diagnostics.length > LIMITS.diagnostics * 3) return;
    const { from } = spanOf(node);
    const to = from + (isElement(node) ? '<' : '<?').length + node.nodeName.length;
    this.diagnostics.push({ rule, severity, message, from, to });
  }
}

/** Each subject is reported once, and no more subjects than can be listed. */
function isFirst(reported: Set<string>, subject: string): boolean {
  if (reported.has(subject) || reported.size > LIMITS.diagnostics) return false;
  reported.add(subject);
  return true;
}

function enterScope(attributes: readonly Attribute[], outer: Scope | undefined): Scope | undefined {
  let namespaces: Map<string, string> | undefined;
  for (const { name, value } of attributes) {
    if (isDeclaration(name)) (namespaces ??= new Map()).set(name.slice('xmlns:'.length), value);
  }
  return namespaces ? { namespaces, outer } : outer;
}

function resolve(prefix: string, scope: Scope | undefined): string | undefined {
  return scope && (scope.namespaces.get(prefix) ?? resolve(prefix, scope.outer));
}

/** Pages stand for namespaces in some languages, and our own declarations are dropped in all. */
function isStored({ name, value }: Attribute, hasNamespaces: boolean): boolean {
  return !isDeclaration(name) || !(hasNamespaces || value.startsWith(UNDECLARED_NAMESPACE));
}

function childText(element: Element, name: string): string | undefined {
  const child = childElements(element).find(({ nodeName }) => localNameOf(nodeName) === name);
  return child?.firstChild?.nodeValue?.trim();
}
