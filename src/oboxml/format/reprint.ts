import type { Range } from '../../base/diagnostic.ts';
import { normalizeLineEnds } from '../../xml/references.ts';
import type { Layout } from './layout.ts';
import type { OutlineHandler } from './outline.ts';
import { openTag } from './spelling.ts';

const SECTION_KINDS = { line: 'comment', remark: 'remark', inner: 'more' } as const;

/** Hands a module to a layout, in its author's own spelling. */
export function reprinter(source: string, layout: Layout): OutlineHandler {
  const written = ({ from, to }: Range): string => normalizeLineEnds(source.slice(from, to));
  const copy = (range: Range): void => layout.write({ kind: 'more', markup: written(range) });

  return {
    start(tag, role, isEmpty) {
      if (role === 'inner') return copy(tag);
      // From the opening quote, so that each value keeps its own quotes and references.
      const attributes = tag.attributes.map(
        ({ name, valueFrom, to }) => `${name}=${written({ from: valueFrom - 1, to })}`,
      );
      const { name } = tag;
      if (role === 'container') return layout.write({ kind: 'open', name, attributes, isEmpty });
      layout.write({ kind: 'text', markup: openTag(name, attributes) + (isEmpty ? '/>' : '>') });
    },
    end(tag, role) {
      if (role === 'inner') return copy(tag);
      layout.write({ kind: role === 'container' ? 'close' : 'more', markup: `</${tag.name}>` });
    },
    text: copy,
    section(section, place) {
      layout.write({ kind: SECTION_KINDS[place], markup: written(section) });
    },
    blankLine() {
      layout.write({ kind: 'blank-line', markup: '' });
    },
  };
}
