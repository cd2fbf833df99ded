// The shape of Draft JSON, Obojobo's own form of a module.

/** One component. `content` holds its attributes and properties, which no schema has checked. */
export interface DraftNode {
  id: string | null;
  type: string;
  content: Record<string, unknown>;
  children: DraftNode[];
}

/** A style over part of an item's text. Offsets count UTF-16 units, and `end` is exclusive. */
export interface StyleRange {
  type: string;
  data: Record<string, string> | number;
  start: number;
  end: number;
}

/** One paragraph, line, list item or table cell of a `textGroup`. */
export interface TextItem {
  text: { value: string; styleList: StyleRange[] };
  data: Record<string, string | number> | null;
}

/** The keys and indexes that lead from the top node to a value: `['children', 0, 'content']`. */
export type DraftPath = readonly (string | number)[];

/** Whether a JSON value is an object, as opposed to an array, a scalar or null. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export type Container = Record<string | number, unknown>;

/** Whether a JSON value is an object or an array. */
export function isContainer(value: unknown): value is Container {
  return typeof value === 'object' && value !== null;
}
