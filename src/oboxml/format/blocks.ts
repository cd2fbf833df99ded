import type { Range } from '../../diagnostic.ts';
import { normalizeLineEnds } from '../../xml/references.ts';
import { Scanner } from '../../xml/scanner.ts';
import type { StartTag } from '../../xml/tokens.ts';
import { hasBlankLine, isRemark } from './gaps.ts';
import { BLANK_LINE, type Block, openTag } from './layout.ts';

/** Reads well-formed OboXML as blocks to lay out. `containers` are the offsets of their start tags. */
export function readBlocks(source: string, containers: ReadonlySet<number>): Block[] {
  const scanner = new Scanner(source);
  const written = ({ from, to }: Range): string => normalizeLineEnds(source.slice(from, to));

  function readContent(): Block[] {
    const blocks: Block[] = [];
    let followsBlankLine = false;
    for (let token = scanner.next(); token && token.kind !== 'end'; token = scanner.next()) {
      if (token.kind === 'text') {
        followsBlankLine = hasBlankLine(token.value);
        continue;
      }
      if (followsBlankLine && blocks.length > 0) blocks.push(BLANK_LINE);
      followsBlankLine = false;

      if (token.kind === 'start') {
        blocks.push(readElement(token));
      } else {
        const endsLine = token.kind === 'comment' && isRemark(source, token);
        blocks.push({ kind: endsLine ? 'remark' : 'comment', markup: written(token) });
      }
    }
    return blocks;
  }

  function readElement(tag: StartTag): Block {
    const { name, selfClosing } = tag;
    // From the opening quote, so that each value keeps its own quotes and references.
    const attributes = tag.attributes.map(
      (attribute) =>
        `${attribute.name}=${written({ from: attribute.valueFrom - 1, to: attribute.to })}`,
    );
    if (containers.has(tag.from)) {
      return { kind: 'container', name, attributes, children: selfClosing ? [] : readContent() };
    }
    const content = selfClosing ? '' : written({ from: tag.to, to: skipContent() });
    const rest = content === '' ? '/>' : `>${content}</${name}>`;
    return { kind: 'text', markup: openTag(name, attributes) + rest };
  }

  /** Passes the end tag of the element just opened, and gives the offset of that tag. */
  function skipContent(): number {
    let depth = 1;
    for (let token = scanner.next(); token; token = scanner.next()) {
      if (token.kind === 'start' && !token.selfClosing) depth++;
      if (token.kind === 'end' && --depth === 0) return token.from;
    }
    return source.length;
  }

  return readContent();
}
