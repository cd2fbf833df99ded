// A light tree of HTML, or of the XML that Word mixes into it.
import { Parser } from 'htmlparser2';
import { limitExceeded, LIMITS } from '../../../base/limits.ts';
import { Unreadable } from '../../../base/unreadable.ts';
import { escapeAttribute, escapeText } from '../../../xml/escape.ts';

export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  children: Child[];
}

export type Child = Element | string;

/** The name of a comment, whose one child is its text. */
export const COMMENT = '#comment';

export function element(
  name: string,
  attributes: Element['attributes'] = {},
  children: Child[] = [],
): Element {
  return { name, attributes, children };
}

/** Stands where something of the source was left out, and is read as the mark of that loss. */
export function lossElement(message: string, subject?: string): Element {
  return element('import-loss', { message, subject });
}

/** Any text gives a tree. It is never deeper than the limit, so its readers may recurse. */
export function parseTree(markup: string, { xmlMode = false } = {}): Element {
  const root = element('#root');
  const ancestors: Element[] = [];
  let current = root;
  let count = 0;

  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if (++count > LIMITS.xmlElements) throw new Unreadable(limitExceeded('xmlElements'));
        if (ancestors.length >= LIMITS.xmlDepth) throw new Unreadable(limitExceeded('xmlDepth'));
        const opened = element(name, attributes);
        current.children.push(opened);
        ancestors.push(current);
        current = opened;
      },
      onclosetag() {
        current = ancestors.pop() ?? root;
      },
      ontext(text) {
        const { children } = current;
        const last = children.at(-1);
        if (typeof last === 'string') children[children.length - 1] = last + text;
        else children.push(text);
      },
      oncomment(text) {
        if (!xmlMode) current.children.push(element(COMMENT, {}, [text]));
      },
    },
    // XHTML closes any empty element with a slash.
    { xmlMode, recognizeSelfClosing: true },
  );
  parser.end(markup);
  return root;
}

export function isElement(child: Child | undefined): child is Element {
  return typeof child === 'object';
}

export function elementsIn(parent: Element | undefined): Element[] {
  return parent?.children.filter(isElement) ?? [];
}

/** The name without its prefix, in lower case, as HTML would have it. */
export function localName({ name }: Element): string {
  return name.slice(name.indexOf(':') + 1).toLowerCase();
}

export function childNamed(parent: Element | undefined, name: string): Element | undefined {
  return parent?.children.find(
    (child): child is Element => isElement(child) && localName(child) === name,
  );
}

/** The elements below `parent` that pass a test, in order. It does not look inside those. */
export function findAll(
  parent: Element,
  test: (candidate: Element) => boolean,
  found: Element[] = [],
): Element[] {
  for (const child of parent.children) {
    if (!isElement(child)) continue;
    if (test(child)) found.push(child);
    else findAll(child, test, found);
  }
  return found;
}

/** Calls `visit` for each element below `parent`, before those that it then holds. */
export function eachElement(parent: Element, visit: (element: Element) => void): void {
  for (const child of parent.children) {
    if (!isElement(child)) continue;
    visit(child);
    eachElement(child, visit);
  }
}

export function textOf(child: Child | undefined): string {
  if (!isElement(child)) return child ?? '';
  return child.name === COMMENT ? '' : child.children.map(textOf).join('');
}

/** Its text on one line, as for a title or a message. */
export function lineOf(child: Child | undefined): string {
  return textOf(child).replaceAll(/\s+/g, ' ').trim();
}

export function hasClass({ attributes }: Element, pattern: RegExp): boolean {
  return attributes.class?.split(/\s+/).some((name) => pattern.test(name)) ?? false;
}

/** Turns an element into another where it stands. */
export function replace(old: Element, replacement: Element): void {
  Object.assign(old, replacement);
}

export function erase(old: Element): void {
  replace(old, element(COMMENT));
}

/** Every element gets an end tag, so this is for XML, and for HTML without `br`. */
export function toMarkup(child: Child): string {
  if (!isElement(child)) return escapeText(child);
  let tag = child.name;
  for (const [name, value] of Object.entries(child.attributes)) {
    if (value !== undefined) tag += ` ${name}="${escapeAttribute(value)}"`;
  }
  return `<${tag}>${child.children.map(toMarkup).join('')}</${child.name}>`;
}

/** An attribute by its name without a prefix. */
export function attributeOf(holder: Element | undefined, name: string): string | undefined {
  const attributes = holder?.attributes ?? {};
  for (const key in attributes) {
    if (key === name || key.endsWith(`:${name}`)) return attributes[key];
  }
  return undefined;
}
