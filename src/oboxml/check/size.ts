import type { Element } from '@xmldom/xmldom';
import { startTagOf } from '../compile/context.ts';
import type { CompiledDocument } from '../compile/document.ts';
import type { CompiledPage } from '../compile/page.ts';
import type { DraftNode } from '../draft.ts';
import { describeExcess, REQUEST_LIMIT, utf8Size } from '../request-size.ts';
import type { Checker } from './checker.ts';

const WITHOUT_ID = '{"id":null,"type":';
/** A UUID in quotes is this much longer than `null`. */
const ID_GROWTH = 34;

// Each page is measured once, since it keeps its identity until its text changes.
const textSizes = new WeakMap<CompiledPage, number>();
const nodeSizes = new WeakMap<DraftNode, number>();

export function checkSize(module: Element, document: CompiledDocument, checker: Checker): void {
  const at = startTagOf(module);
  const xmlSize = uploadSize(document);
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

/** The size of the XML as a JSON string. */
function uploadSize({ source, pages }: CompiledDocument): number {
  let total = 0;
  let frame = '';
  let position = 0;
  for (const { from, to, compiled } of pages.values()) {
    if (!compiled) continue;
    const size = textSizes.get(compiled) ?? utf8Size(JSON.stringify(compiled.text)) - '""'.length;
    textSizes.set(compiled, size);
    total += size;
    frame += source.slice(position, from);
    position = to;
  }
  return total + utf8Size(JSON.stringify(frame + source.slice(position)));
}

/** The size of the compact JSON with ids. */
function draftSize({ draft, pages }: CompiledDocument): number {
  const nodes = new Set([...pages.values()].map(({ compiled }) => compiled?.node));
  let total = 0;
  const frame = JSON.stringify(draft, (_key, value: DraftNode | null) => {
    if (!value || !nodes.has(value)) return value;
    const size = nodeSizes.get(value) ?? sizeWithIds(JSON.stringify(value));
    nodeSizes.set(value, size);
    total += size - '0'.length;
    return 0;
  });
  return total + sizeWithIds(frame);
}

function sizeWithIds(json: string): number {
  return utf8Size(json) + ID_GROWTH * (json.split(WITHOUT_ID).length - 1);
}
