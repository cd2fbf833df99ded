import { RUBRIC_KEYS } from '../compile/assessments.ts';
import { isRecord } from '../draft.ts';
import { attribute } from '../format/spelling.ts';
import { writeAttributes, stringOf } from './attributes.ts';
import type { Builder, Built } from './builder.ts';
import type { Content } from './content.ts';
import type { Field } from './field.ts';
import { readItems, writeInline, writeTextGroup } from './items.ts';
import type { Report } from './report.ts';

type WritePage = (node: Field) => Built | undefined;
type WriteProperty = (field: Field, builder: Builder, writePage: WritePage) => Built | undefined;

/** Writes a node's property elements, split into those that read best before and after its children. */
export function writeProperties(
  { name, items, properties }: Content,
  builder: Builder,
  writePage: WritePage,
): { before: Built[]; after: Built[] } {
  const textGroup = items.length > 0 || name === 'Table' ? [writeTextGroup(items, builder)] : [];
  if (properties.size === 0) return { before: textGroup, after: [] };

  function write(key: string, writer: WriteProperty): Built[] {
    const field = properties.get(key);
    const built = field && writer(field, builder, writePage);
    return built ? [built] : [];
  }

  return {
    before: [
      ...write('objectives', writeObjectives),
      ...write('listStyles', writeListStyles),
      ...textGroup,
      ...write('units', writeUnits),
      ...write('triggers', writeTriggers),
    ],
    after: [
      ...write('solution', writeSolution),
      ...write('rubric', writeRubric),
      ...write('scoreActions', writeScoreActions),
    ],
  };
}

/** Whether an entry is an object with the keys without which its element would not compile. */
function isComplete(entry: Field, required: readonly string[], report: Report): boolean {
  if (!report.isObject(entry, 'an object')) return false;
  const lacking = required.find((key) => !entry.get(key).text);
  if (lacking) {
    report.lost(entry, `OboXML cannot write this without its "${lacking}", so it is left out.`);
  }
  return !lacking;
}

/** Whether a property is an object. An empty list in its place says nothing, and is passed over. */
function isSettings(field: Field, report: Report): boolean {
  if (isRecord(field.value) || !field.isEmpty) return report.isObject(field, 'an object');
  if (field.value !== undefined) report.leftOut(field);
  return false;
}

function writeTriggers(field: Field, builder: Builder): Built | undefined {
  const { report } = builder;
  const triggers = report.list(field, 'triggers').flatMap((trigger) => {
    if (builder.omits(trigger.get('actions')) || !isComplete(trigger, ['type'], report)) return [];
    const entries = report.list(trigger.get('actions'), 'actions');
    const actions = entries.flatMap((action) => writeAction(action, builder) ?? []);
    const attributes = writeAttributes(trigger, report, { only: ['type'], skip: ['actions'] });
    return builder.container('trigger', attributes, [builder.container('actions', [], actions)]);
  });
  if (builder.omits(field, triggers.length === 0)) return undefined;
  return builder.container('triggers', [], triggers);
}

function writeAction(action: Field, builder: Builder): Built | undefined {
  const { report } = builder;
  if (!isComplete(action, ['type'], report)) return undefined;
  const value = action.get('value');
  if (isRecord(value.value)) {
    const attributes = writeAttributes(action, report, { only: ['type'], skip: ['value'] });
    if (builder.omits(value)) return builder.container('action', attributes);
    const details = builder.container('value', writeAttributes(value, report));
    return builder.container('action', attributes, [details]);
  }
  const only = value.value === '' ? ['type'] : ['type', 'value'];
  return builder.container('action', writeAttributes(action, report, { only }));
}

function writeObjectives(field: Field, builder: Builder): Built {
  const entries = builder.report.list(field, 'objectives');
  const objectives = entries.flatMap((entry) => writeObjective(entry, builder) ?? []);
  return builder.container('objectives', [], objectives);
}

function writeObjective(entry: Field, builder: Builder): Built | undefined {
  const { report } = builder;
  if (typeof entry.value === 'string' && entry.value !== '') {
    report.lost(
      entry,
      'OboXML cannot list an objective by its id alone, so this comes back as an object.',
    );
    return builder.container('objective', [attribute('id', stringOf(entry, report) ?? '')]);
  }
  if (!isComplete(entry, ['objectiveId'], report)) return undefined;
  report.otherKeys(entry, ['objectiveId', 'objectiveLabel', 'description']);

  const attributes = [attribute('id', stringOf(entry.get('objectiveId'), report) ?? '')];
  const label = stringOf(entry.get('objectiveLabel'), report);
  if (label !== undefined) attributes.push(attribute('label', label));
  const value = stringOf(entry.get('description'), report);
  if (value === '') report.leftOut(entry.get('description'));
  const inline = writeInline({ value: value ?? '', styles: [] }, builder);
  return builder.text('objective', attributes, inline);
}

function writeListStyles(field: Field, builder: Builder): Built | undefined {
  const { report } = builder;
  if (!isSettings(field, report)) return undefined;
  report.otherKeys(field, ['type', 'indents']);
  const children = [
    writeListType(field.get('type'), builder),
    writeIndents(field.get('indents'), builder),
  ].filter((child) => child !== undefined);
  return builder.container('listStyles', [], children);
}

function writeListType(field: Field, builder: Builder): Built | undefined {
  const type = stringOf(field, builder.report);
  if (type === undefined) return undefined;
  const value = type.trim();
  if (value === '') {
    builder.report.leftOut(field);
    return undefined;
  }
  if (value !== type) {
    builder.report.lost(field, 'This comes back without the white space around it.');
  }
  return builder.text('type', [], writeInline({ value, styles: [] }, builder));
}

function writeIndents(field: Field, builder: Builder): Built | undefined {
  const { report } = builder;
  if (builder.omits(field)) return undefined;
  if (Array.isArray(field.value)) report.note('indents-keyed', field);
  else if (!isSettings(field, report)) return undefined;

  const indents = field.members().flatMap((indent) => {
    if (builder.omits(indent) || !isSettings(indent, report)) return [];
    const level = indent.get('level');
    if (level.value !== undefined) report.leftOut(level);
    const attributes = writeAttributes(indent, report, { skip: ['level'] });
    return builder.container('indent', [attribute('level', String(indent.key)), ...attributes]);
  });
  return builder.container('indents', [], indents);
}

function writeUnits(field: Field, builder: Builder): Built | undefined {
  const items = readItems(field, builder);
  return items.length > 0
    ? builder.container('units', [], [writeTextGroup(items, builder)])
    : undefined;
}

function writeSolution(field: Field, builder: Builder, writePage: WritePage): Built | undefined {
  if (field.isEmpty) builder.report.leftOut(field);
  const page = field.isEmpty ? undefined : writePage(field);
  return page && builder.container('solution', [], [page]);
}

function writeRubric(field: Field, builder: Builder): Built | undefined {
  const { report } = builder;
  if (!isSettings(field, report)) return undefined;
  const mods = report.list(field.get('mods'), 'mods').flatMap((mod) => {
    if (!isComplete(mod, ['reward'], report)) return [];
    const attributes = writeAttributes(mod, report, { only: ['attemptCondition', 'reward'] });
    return builder.container('mod', attributes);
  });
  const attributes = writeAttributes(field, report, { only: RUBRIC_KEYS, skip: ['mods'] });
  const children = mods.length > 0 ? [builder.container('mods', [], mods)] : [];
  return builder.container('rubric', attributes, children);
}

function writeScoreActions(field: Field, builder: Builder, writePage: WritePage): Built {
  const { report } = builder;
  const actions = report.list(field, 'score actions').flatMap((action) => {
    const hasEnds = action.get('from').text && action.get('to').text;
    if (!isComplete(action, hasEnds ? [] : ['for'], report)) return [];
    if (action.get('page').isEmpty) {
      report.lost(action, 'OboXML cannot write this without its "page", so it is left out.');
      return [];
    }
    const attributes = writeAttributes(action, report, {
      only: ['for', 'from', 'to'],
      skip: ['page'],
    });
    const page = writePage(action.get('page'));
    return page ? builder.container('scoreAction', attributes, [page]) : [];
  });
  return builder.container('scoreActions', [], actions);
}
