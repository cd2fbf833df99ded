import { firstIndexWhere } from '../../base/search.ts';
import type { WbxmlDocument } from '../../module-wbxml/index.ts';
import type { ExplainedEnvelope } from '../explain/envelopes.ts';
import { findHex, findInLine, findText, patternOf, type Match } from './matches.ts';
import type { SearchResult } from './models.ts';

/** Nobody steps through more, and a search for `00` in a large capture would find millions. */
const MOST_MATCHES = 100_000;
const CONTEXT = { before: 24, after: 120 };

export interface Searched {
  readonly document: WbxmlDocument;
  readonly envelopes: readonly ExplainedEnvelope[];
}

/** Every match of one query in a list of messages: by message, then by byte, and headers last. */
export class Search {
  readonly query: string;
  readonly #matches: (Match & { readonly message: number })[] = [];

  constructor(query: string, messages: Iterable<Searched>) {
    this.query = query;
    const pattern = patternOf(query);
    let message = 0;
    for (const searched of query === '' ? [] : messages) {
      message++;
      const room = MOST_MATCHES - this.#matches.length;
      if (room === 0) break;
      for (const match of findAll(searched, query, pattern, room)) {
        this.#matches.push({ ...match, message });
      }
    }
  }

  /** The first match at or after a byte, or going backwards the last before it. */
  from(message: number, offset: number, isBackwards: boolean): SearchResult {
    const next = firstIndexWhere(this.#matches.length, (index) => {
      const match = this.#matches[index];
      if (match?.message !== message) return !match || match.message > message;
      return (match.offset ?? Infinity) >= offset;
    });
    return this.at(isBackwards ? next : next + 1);
  }

  /** Positions count from 1, and wrap around. */
  at(position: number): SearchResult {
    const total = this.#matches.length;
    const index = (position - 1 + total) % Math.max(1, total);
    const { message, offset, line } = this.#matches[index] ?? {};
    const excerpt = line && excerptOf(line);
    return {
      total,
      hasMore: total === MOST_MATCHES,
      position: index + 1,
      message,
      offset,
      excerpt,
    };
  }
}

function findAll(searched: Searched, query: string, pattern: RegExp, most: number): Match[] {
  const { document, envelopes } = searched;
  const inText = take(findText(document, pattern), most);
  const offsets = new Set(inText.map(({ offset }) => offset));
  const inBytes = take(findHex(document.bytes, query.trim()), most);
  const inBody = [...inText, ...inBytes.filter(({ offset }) => !offsets.has(offset))];
  const inHeaders = envelopes
    .flatMap(({ fields }) => fields)
    .map(({ name, value, meaning = '' }) => `${name}: ${value} ${meaning}`.trimEnd())
    .flatMap((text) => take(findInLine(text, pattern), most).map((line) => ({ line })));
  inBody.sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0));
  return [...inBody, ...inHeaders].slice(0, most);
}

function take<Item>(items: Iterable<Item>, most: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) === most) break;
  return taken;
}

function excerptOf({ text, from, to }: Required<Match>['line']): SearchResult['excerpt'] {
  const start = Math.max(0, from - CONTEXT.before);
  const end = to + CONTEXT.after;
  return [
    (start > 0 ? '…' : '') + text.slice(start, from),
    text.slice(from, to),
    text.slice(to, end) + (end < text.length ? '…' : ''),
  ];
}
