import type { Element } from '@xmldom/xmldom';
import { startTagOf } from '../compile/context.ts';
import type { CompiledDocument } from '../compile/document.ts';
import type { DraftNode } from '../draft.ts';
import { describeExcess, REQUEST_LIMIT, utf8Size } from '../request-size.ts';
import type { Checker } from './checker.ts';

const WITHOUT_ID = '{"id":null,"type":';
/** A UUID in quotes is this much longer than `null`. */
const ID_GROWTH = 34;

const pageSizes = new WeakMap<DraftNode, number>();

export function checkSize(module: Element, document: CompiledDocument, checker: Checker): void {
  const at = startTagOf(module);
  const { source } = document;
  // No character takes more than six bytes in a JSON string.
  const xmlSize = 6 * source.length < REQUEST_LIMIT ? 0 : utf8Size(JSON.stringify(source));
  if (xmlSize > REQUEST_LIMIT) {
    const message = `An upload of this XML is ${describeExcess(xmlSize)}.`;
    checker.report('too-large-for-obojobo', at, message);
    return;
  }
  const size = draftSize(document);
  if (size <= REQUEST_LIMIT) return;
  const message = `The XML can be uploaded, but Obojobo's visual editor cannot save it: its JSON is ${describeExcess(size)}.`;
  checker.report('too-large-for-obojobo', at, message, undefined, 'warning');
}

/** The size of the compact JSON with ids. Each page is measured once, as it keeps its identity. */
function draftSize({ draft, pages }: CompiledDocument): number {
  const nodes = new Set([...pages.values()].map(({ compiled }) => compiled?.node));
  let total = 0;
  const frame = JSON.stringify(draft, (_key, value: DraftNode | null) => {
    if (!value || !nodes.has(value)) return value;
    const size = pageSizes.get(value) ?? sizeWithIds(JSON.stringify(value));
    pageSizes.set(value, size);
    total += size - '0'.length;
    return 0;
  });
  return total + sizeWithIds(frame);
}

function sizeWithIds(json: string): number {
  return utf8Size(json) + ID_GROWTH * (json.split(WITHOUT_ID).length - 1);
}
