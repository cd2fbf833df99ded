import type { Range } from '../../base/diagnostic.ts';
import { spaceEnd, spaceStart } from '../../xml/characters.ts';
import { XmlScanner } from '../../xml/scanner.ts';
import type { EndTag, Section, StartTag, TextRun } from '../../xml/tokens.ts';

/** A `holder` is the outermost element whose content is text, and all in it is `inner`. */
export type Role = 'container' | 'holder' | 'inner';

/** Hears a module without its indentation. */
export interface OutlineHandler {
  /** An empty element has no `end`. `to` is where it ends if it is empty, else where the tag does. */
  start(tag: StartTag, role: Role, isEmpty: boolean, to: number): void;
  end(tag: EndTag, role: Role): void;
  text(run: TextRun): void;
  /** A `remark` is a comment that ends a line on which something else stands. */
  section(section: Section, place: 'line' | 'remark' | 'inner'): void;
  /** One or more empty lines between siblings. */
  blankLine(gap: Range): void;
}

/** Walks well-formed OboXML. `containers` are the offsets that `findContainers` gave. */
export function walkOutline(
  source: string,
  containers: ReadonlySet<number>,
  handler: OutlineHandler,
): void {
  const scanner = new XmlScanner(source);
  let depthInText = 0;
  let hasSibling = false;

  function start(tag: StartTag): void {
    let role: Role = 'inner';
    if (depthInText === 0) role = containers.has(tag.from) ? 'container' : 'holder';
    const next = role === 'container' ? spaceEnd(source, tag.to) : tag.to;
    const endsAtOnce = !tag.selfClosing && role !== 'inner' && source.startsWith('</', next);
    if (endsAtOnce) scanner.position = source.indexOf('>', next) + 1;

    const isEmpty = tag.selfClosing || endsAtOnce;
    if (!isEmpty && role !== 'container') depthInText++;
    hasSibling = isEmpty;
    handler.start(tag, role, isEmpty, scanner.position);
  }

  function end(tag: EndTag): void {
    hasSibling = true;
    if (depthInText === 0) handler.end(tag, 'container');
    else handler.end(tag, --depthInText === 0 ? 'holder' : 'inner');
  }

  function gap(run: TextRun): void {
    const isLast = run.to === source.length || source.startsWith('</', run.to);
    const hasEmptyLine = run.value.indexOf('\n') !== run.value.lastIndexOf('\n');
    if (hasEmptyLine && hasSibling && !isLast) handler.blankLine(run);
  }

  for (let token = scanner.next(); token; token = scanner.next()) {
    if (token.kind === 'start') start(token);
    else if (token.kind === 'end') end(token);
    else if (token.kind === 'text' && depthInText > 0) handler.text(token);
    else if (token.kind === 'text') gap(token);
    else if (depthInText > 0) handler.section(token, 'inner');
    else {
      hasSibling = true;
      handler.section(token, isRemark(source, token) ? 'remark' : 'line');
    }
  }
}

function isRemark(source: string, { kind, from, to }: Section): boolean {
  const gapStart = spaceStart(source, from);
  const gapEnd = spaceEnd(source, to);
  const followsMarkup =
    source[gapStart - 1] === '>' && !/[\n\r]/.test(source.slice(gapStart, from));
  const endsLine = gapEnd === source.length || /[\n\r]/.test(source.slice(to, gapEnd));
  return kind === 'comment' && followsMarkup && endsLine;
}
