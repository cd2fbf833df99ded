// Another program's XML, read so that one damaged question does not cost the others.
import { DOMParser, ParseError, type Element } from '@xmldom/xmldom';
import { LIMITS, limitExceeded } from '../../../base/limits.ts';
import { Unreadable } from '../../../base/unreadable.ts';
import { escapeText } from '../../../xml/escape.ts';
import { children, textOf } from './elements.ts';
import { plainHtml } from './formatted-text.ts';
import { unusable, type QuestionRecord } from './record.ts';

/** Marks what stands in for a question that could not be parsed. */
const DAMAGED = 'draftwire-damaged';
const NOT_MARKUP = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)/g;

/** The root element. `unit` names the element of one question, if the format has such. */
export function parseQuizXml(source: string, unit?: string): Element {
  const text = source.replace(/^[\s\ufeff]+/, '');
  const markup = text.replace(NOT_MARKUP, (section) => ' '.repeat(section.length));
  if (!hasFewElements(markup)) throw new Unreadable(limitExceeded('xmlElements'));
  // Exports use prefixes that they never declare.
  const prefixes = new Set(markup.match(/(?<=[<\s])(?!xml)[a-z][\w-]{0,30}(?=:[a-z])/gi));
  const xmlns = Object.fromEntries(Array.from(prefixes, (prefix) => [prefix, `urn:${prefix}`]));
  const parse: Parse = (xml) => attempt(xml, xmlns);

  const whole = parse(text);
  const root = whole instanceof ParseError && unit ? salvage(text, markup, unit, parse) : whole;
  if (root instanceof ParseError) {
    const fault = whole instanceof ParseError ? whole : root;
    const skipped = source.slice(0, source.length - text.length).split('\n').length - 1;
    const line = skipped + Math.max(Number(fault.locator?.lineNumber) || 1, 1);
    const message = `This XML is damaged or cut short near line ${line}: ${fault.message.split('\n')[0]}. Export it again.`;
    throw Unreadable.because('not-well-formed', message);
  }
  if (isTooDeep(root)) throw new Unreadable(limitExceeded('oboxmlDepth'));
  return root;
}

/** The record of a question that could not be parsed, if this is one. */
export function damagedQuestion(element: Element): QuestionRecord | undefined {
  if (!element.hasAttribute(DAMAGED)) return undefined;
  const response = unusable('its XML is damaged or cut short');
  return { kind: 'question', prompt: plainHtml(textOf(element)), response };
}

type Parse = (xml: string) => Element | ParseError;

function attempt(xml: string, xmlns: Record<string, string>): Element | ParseError {
  const parser = new DOMParser({
    xmlns,
    // What xmldom can read past, such as an unknown entity, stays as text.
    onError: () => undefined,
    normalizeLineEndings: (text) => text.replace(/\r\n?/g, '\n'),
  });
  try {
    // As XHTML, for the `&nbsp;` and its like that people type into a problem.
    const { documentElement } = parser.parseFromString(xml, 'application/xhtml+xml');
    return documentElement ?? new ParseError('no element');
  } catch (error) {
    return error instanceof ParseError ? error : new ParseError(String(error));
  }
}

/** Puts a stand-in for each damaged question. If that is not enough, keeps the questions alone. */
function salvage(text: string, markup: string, unit: string, parse: Parse): Element | ParseError {
  const starts = Array.from(
    markup.matchAll(new RegExp(`<${unit}[\\s>]`, 'g')),
    ({ index }) => index,
  );
  const endTag = `</${unit}>`;
  const questions: string[] = [];
  let mended = text.slice(0, starts[0]);
  for (const [index, from] of starts.entries()) {
    const stretch = text.slice(from, starts[index + 1]);
    const end = stretch.lastIndexOf(endTag);
    const length = end < 0 ? stretch.length : end + endTag.length;
    const xml = stretch.slice(0, length);
    const question = parse(xml) instanceof ParseError ? standIn(unit, xml) : xml;
    questions.push(question);
    mended += question + stretch.slice(length);
  }
  const inPlace = parse(mended);
  if (!(inPlace instanceof ParseError) || questions.length === 0) return inPlace;
  return parse(`<${DAMAGED}>${questions.join('')}</${DAMAGED}>`);
}

/** Whether only the questions of a file could be read, and not what stood around them. */
export function isSalvaged(root: Element): boolean {
  return root.nodeName === DAMAGED;
}

function standIn(unit: string, xml: string): string {
  const start = Math.max(xml.search(/<(presentation|questiontext)/), 0);
  const words = xml
    .slice(start, start + 1000)
    .replace(/<!\[CDATA\[|\]\]>|<[^<>]*>?|&lt;.*?&gt;/g, ' ');
  return `<${unit} ${DAMAGED}="">${escapeText(words)}</${unit}>`;
}

function hasFewElements(markup: string): boolean {
  const start = /<[^/]/g;
  let count = 0;
  while (count <= LIMITS.xmlElements && start.test(markup)) count++;
  return count <= LIMITS.xmlElements;
}

/** The readers recurse. */
function isTooDeep(root: Element): boolean {
  let level = [root];
  for (let depth = 0; level.length > 0 && depth < LIMITS.oboxmlDepth; depth++) {
    level = level.flatMap((element) => children(element));
  }
  return level.length > 0;
}
