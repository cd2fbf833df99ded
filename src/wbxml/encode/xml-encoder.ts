import type { Diagnostic, Severity } from '../../base/diagnostic.ts';
import { LIMITS } from '../../base/limits.ts';
import { quote } from '../../base/wording.ts';
import { nameEnd, spaceEnd } from '../../xml/escape.ts';
import type { Attribute, Section, StartTag } from '../../xml/tokens.ts';
import { makeTag } from '../language.ts';
import type { Tag } from '../language.ts';
import { UNDECLARED_NAMESPACE } from '../notation.ts';
import { NO_LANGUAGE } from '../registry.ts';
import { isDeclaration, localNameOf, prefixOf } from '../xml-names.ts';
import { describeUnknown, findTag, pageOfNamespace } from './names.ts';
import type { TreeWriter } from './tree-writer.ts';
import { Unencodable } from './unencodable.ts';
import type { XmlElement, XmlNode } from './xml-tree.ts';

/** What becomes of an element that is on no page. */
export type UnknownNames = 'literal' | 'error' | 'skip';

/** What an element's children inherit. */
interface Parent {
  readonly writer: TreeWriter;
  /** Undefined outside the root. */
  readonly tag?: Tag;
  readonly keepsSpace: boolean;
  readonly scope?: Scope;
}

/** The namespaces that one element declares, by their prefix. */
interface Scope {
  readonly namespaces: ReadonlyMap<string, string>;
  readonly outer: Scope | undefined;
}

/** An element's content without the white space that only lays it out. */
function contentOf(element: XmlElement, keepsSpace: boolean, isFlow: boolean): XmlNode[] {
  const { content, holdsText } = element;
  if (holdsText || keepsSpace || content.length === 1) return content;
  const isBetweenWords = (space: string, index: number): boolean =>
    isFlow && index > 0 && index < content.length - 1 && !space.includes('\n');
  return content.filter((item, index) => typeof item !== 'string' || isBetweenWords(item, index));
}

/** Walks a parsed XML document into a `TreeWriter`. */
export class XmlEncoder {
  readonly diagnostics: Diagnostic[] = [];
  readonly #unknownNames: UnknownNames;
  /** What has been reported. Kept apart, so that a flood of remarks cannot hide an error. */
  readonly #remarks = new Set<string>();
  readonly #refusedNames = new Set<string>();

  constructor(unknownNames: UnknownNames) {
    this.#unknownNames = unknownNames;
  }

  write(top: readonly XmlNode[], writer: TreeWriter): void {
    for (const node of top) {
      if (typeof node !== 'string') this.#node(node, { writer, keepsSpace: false });
    }
  }

  #node(node: XmlElement | Section, parent: Parent): void {
    try {
      if (node.kind === 'element') return this.#element(node, parent);
      const target = targetOf(node);
      const data = node.value.slice(spaceEnd(node.value, target.length));
      if (target !== 'xml') parent.writer.instruction(target, data, parent.tag !== undefined);
    } catch (error) {
      if (!(error instanceof Unencodable)) throw error;
      this.#report(node.kind === 'element' ? node.start : node, 'error', error.rule, error.message);
    }
  }

  #element(element: XmlElement, parent: Parent): void {
    const { writer } = parent;
    const { language } = writer;
    const nested =
      parent.tag &&
      language.rules.nestedLanguages &&
      writer.nestedWriter(parent.tag, localNameOf(element.start.name), (name) =>
        childText(element, name),
      );
    if (nested) {
      this.#element(element, { ...parent, writer: nested, tag: undefined });
      return writer.tokens.opaque(nested.tokens.finish().bytes);
    }

    const given = element.start.attributes;
    const scope = enterScope(given, parent.scope);
    const tag = language.hasNamespaces
      ? this.#tagInNamespace(element, scope, parent)
      : this.#tagOnPage(element, element.start.name, undefined, parent);
    if (!tag) return;
    const space = given.find(({ name }) => name === 'xml:space')?.value;
    const keepsSpace = space === undefined ? parent.keepsSpace : space === 'preserve';
    const content = contentOf(element, keepsSpace, language.rules.isFlow?.(tag) ?? false);
    const attributes = given.filter((attribute) => isStored(attribute, language.hasNamespaces));
    writer.startElement(tag, attributes, content.length > 0);
    if (content.length === 0) return;
    const inner = { writer, tag, keepsSpace, scope };
    for (const item of content) {
      if (typeof item === 'string') writer.text(item, tag);
      else this.#node(item, inner);
    }
    writer.tokens.end();
  }

  #tagInNamespace(element: XmlElement, scope: Scope | undefined, parent: Parent): Tag | undefined {
    const { language } = parent.writer;
    const prefix = prefixOf(element.start.name);
    const name = localNameOf(element.start.name);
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
      isUndeclared ? element.start.name : name,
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
      this.#report(element.start, 'warning', 'wrong-namespace', message);
    }
    return tag;
  }

  #tagOnPage(
    element: XmlElement,
    name: string,
    page: number | undefined,
    parent: Parent,
    literalName = name,
  ): Tag | undefined {
    const tag = findTag(parent.writer.language, name, page, parent.tag?.page ?? 0);
    return tag ?? this.#unknown(element, literalName, parent);
  }

  #unknown(element: XmlElement, name: string, { writer, tag: parent }: Parent): Tag | undefined {
    const { language } = writer;
    const literal = makeTag(name, parent?.page);
    if (language === NO_LANGUAGE) return literal;
    if (this.#unknownNames === 'skip' && parent) return undefined;
    const isRefused = this.#unknownNames !== 'literal' || language.rules.isBare;
    const reported = isRefused ? this.#refusedNames : this.#remarks;
    if (!isFirst(reported, name)) return literal;
    const message = describeUnknown(language, name);
    if (isRefused) this.#report(element.start, 'error', 'unknown-name', message);
    else {
      this.#report(element.start, 'info', 'unknown-name', `${message} It is written as a literal.`);
    }
    return literal;
  }

  /** Its range runs from the `<` to the end of the name. */
  #report(markup: StartTag | Section, severity: Severity, rule: string, message: string): void {
    if (this.diagnostics.length > LIMITS.diagnostics * 3) return;
    const { from } = markup;
    const to =
      from + (markup.kind === 'start' ? `<${markup.name}` : `<?${targetOf(markup)}`).length;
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

function targetOf({ value }: Section): string {
  return value.slice(0, nameEnd(value, 0));
}

function childText({ content }: XmlElement, name: string): string | undefined {
  const [text] = content.flatMap((child) => {
    const isElement = typeof child !== 'string' && child.kind === 'element';
    return isElement && localNameOf(child.start.name) === name ? child.content : [];
  });
  return typeof text === 'string' ? text.trim() : undefined;
}
