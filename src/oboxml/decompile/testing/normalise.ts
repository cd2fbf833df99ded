// The equality that holds for drafts from Obojobo's editor, which XML cannot express exactly.

import { componentType } from '../../component-types.ts';
import { isRecord } from '../../draft.ts';

const PROPERTIES = [
  'textGroup',
  'triggers',
  'objectives',
  'listStyles',
  'solution',
  'scoreActions',
  'rubric',
  'units',
];

/** A form of a node that is equal for any two drafts that mean the same. */
export function normalise(node) {
  const content = Object.entries(node.content ?? {}).flatMap(([key, value]) => {
    if (value === '' && PROPERTIES.includes(key)) return [];
    if (typeof value !== 'object' || value === null) return [[key, value]];
    return PROPERTIES.includes(key) ? [[key, normaliseProperty(key, value)]] : [];
  });
  const children = (node.children ?? []).map(normalise);
  return plain({ id: node.id, type: node.type, content: Object.fromEntries(content), children });
}

/** A draft with the braces that Obojobo needs around a formula that it would not read as text. */
export function withPortableFormulas(draft) {
  return JSON.parse(JSON.stringify(draft), (_key, value) => {
    const latex = value?.type === componentType('MathEquation') ? String(value.content.latex) : '';
    const isTyped = /^(true|false)$/.test(latex) || String(Number(latex)) === latex;
    return isTyped ? { ...value, content: { ...value.content, latex: `{${latex}}` } } : value;
  });
}

function normaliseProperty(key, value) {
  if (key === 'solution') return normalise(value);
  if (key === 'scoreActions') {
    return value.map((action) => ({ ...action, page: normalise(action.page) }));
  }
  if (key === 'rubric') return { ...value, type: value.type === 'attempt' ? null : value.type };
  if (key === 'triggers') return value.filter(({ actions }) => actions?.length > 0);
  if (key === 'listStyles') return { ...value, indents: { ...value.indents } };
  if (key !== 'textGroup' && key !== 'units') return value;
  if (isRecord(value)) return { ...value, textGroup: normaliseProperty(key, value.textGroup) };
  return value.map(({ text, data }) => ({ data, value: text.value, ...effectOf(text) }));
}

/** What each UTF-16 unit looks like, and where the formulas are. */
function effectOf({ value, styleList }) {
  const ranges = (styleList ?? [])
    .map((range) => ({ ...range, end: Math.min(range.end, value.length) }))
    .filter(({ start, end }) => start < end);
  const describe = ({ type, data }) =>
    JSON.stringify([type, Object.entries(plain(data) ?? {}).sort(byText)]);

  const units = Array.from({ length: value.length }, (_, offset) => {
    const here = ranges.filter(({ start, end }) => start <= offset && offset < end);
    const height = here.reduce(
      (sum, { type, data }) => sum + (type === 'sup' ? Number(data) : 0),
      0,
    );
    const styles = new Set(here.filter(({ type }) => type !== 'sup').map(describe));
    return [height, ...[...styles].sort(byText)].join(' ');
  });
  const formulas = ranges.filter(({ type }) => type === '_latex');
  return {
    units,
    formulas: formulas
      .map((range) => `${range.start}-${range.end} ${describe(range)}`)
      .sort(byText),
  };
}

const byText = (a, b) => String(a).localeCompare(String(b));

/** Scalars as text, and without keys that hold null or nothing. */
function plain(value) {
  if (value === null || value === undefined) return undefined;
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return value.length > 0 ? value.map(plain) : undefined;
  const entries = Object.entries(value).map(([key, inner]) => [key, plain(inner)]);
  const kept = entries.filter(([, inner]) => inner !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}
