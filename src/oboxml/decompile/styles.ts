import { LIMITS } from '../../base/limits.ts';
import { quote } from '../../base/wording.ts';
import { isXmlName } from '../../xml/characters.ts';
import { isStyleName } from '../compile/names.ts';
import { isRecord } from '../draft.ts';
import { clamp } from '../model/values.ts';
import { writeAttributes } from './attributes.ts';
import type { Builder } from './builder.ts';
import type { Field } from './field.ts';
import { isNested, nestStyles, type Style } from './nest-styles.ts';
import { Refusal, type Report } from './report.ts';

type Tag = Pick<Style, 'name' | 'attributes'>;

/** These tags give a range of another type, so a range of their own name has no spelling. */
const RENAMED_TAGS = new Set(['latex', 'code', 'sub', 'br']);

/** A `styleList` as tags that nest, in the order in which they open. */
export function readStyles(list: Field, length: number, builder: Builder): Style[] {
  const { report } = builder;
  const styles: Style[] = [];
  for (const range of report.list(list, 'style ranges')) {
    if (!report.isObject(range, 'a style range: an object with "type", "start" and "end"')) {
      continue;
    }
    report.otherKeys(range, ['type', 'data', 'start', 'end']);
    const start = readOffset(range.get('start'), length, report);
    const end = readOffset(range.get('end'), length, report);
    if (start > end) {
      report.note('styles-nested', range);
      continue;
    }
    for (const { name, attributes } of tagsFor(range, builder)) {
      styles.push({ name, attributes, start, end });
    }
    if (styles.length > LIMITS.xmlElements) throw Refusal.pastLimit('xmlElements', list);
  }
  if (isNested(styles)) return styles;

  report.note('styles-nested', list);
  let isFormulaCut = false;
  const nested = nestStyles(styles, () => (isFormulaCut = true));
  if (isFormulaCut) {
    report.lost(list, 'Two formulas overlap, which tags cannot, so one is cut in two.');
  }
  return nested;
}

function readOffset(field: Field, length: number, report: Report): number {
  const offset = Number(field.text);
  if (!Number.isInteger(offset) || String(offset) !== field.text) {
    report.expected(field, 'an offset into the text, as a whole number');
    return 0;
  }
  if (typeof field.value !== 'number') report.note('type-changed', field);
  if (offset < 0 || offset > length) report.note('styles-nested', field);
  return clamp(offset, 0, length);
}

function tagsFor(range: Field, { report, isFromObojobo }: Builder): Tag[] {
  const type = range.get('type').value;
  const data = range.get('data');
  if (typeof type !== 'string') {
    report.expected(range.get('type'), 'the name of a style, such as "b"');
    return [];
  }
  if (type === 'sup') return scriptTags(data, report);
  if (RENAMED_TAGS.has(type) || !isXmlName(type) || !isStyleName(type)) {
    report.lost(
      range,
      `No tag gives a style of the type ${quote(type)}, so its text is left plain.`,
    );
    return [];
  }

  if (!isRecord(data.value)) report.leftOut(data);
  const only = type === 'a' ? ['href'] : undefined;
  const attributes = isRecord(data.value) ? writeAttributes(data, report, { only }) : [];
  // Obojobo crashes on a link with no attribute at all. This one is dropped, there as here.
  if (type === 'a' && attributes.length === 0 && isFromObojobo) attributes.push('title=""');
  return [{ name: tagName(type, attributes), attributes }];
}

/** `<code>` and `<latex>` carry less than a tag that is named after the type itself. */
function tagName(type: string, attributes: readonly string[]): string {
  if (type === 'monospace' && attributes.length === 0) return 'code';
  const hasOnlyAlt = attributes.every(
    (written) => written.startsWith('alt=') && written !== 'alt=""',
  );
  return type === '_latex' && hasOnlyAlt ? 'latex' : type;
}

/** The data of `sup` counts steps up, or down if it is negative. Each tag is one step. */
function scriptTags(data: Field, report: Report): Tag[] {
  const steps = Number(data.text);
  if (!Number.isInteger(steps) || Math.abs(steps) >= LIMITS.oboxmlDepth) {
    report.lost(
      data,
      'Tags raise or lower text only by a few whole steps, so this text is left plain.',
    );
    return [];
  }
  if (typeof data.value !== 'number') report.note('type-changed', data);
  if (Math.abs(steps) !== 1) report.note('styles-nested', data);
  const tag = { name: steps > 0 ? 'sup' : 'sub', attributes: [] };
  return Array.from({ length: Math.abs(steps) }, () => tag);
}
