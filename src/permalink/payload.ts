// A payload is one line of JSON with the state's fields, and then its content: the source or input.
import { concatBytes } from '../base/byte-buffer.ts';
import { LIMITS, type Limit } from '../base/limits.ts';
import type { Fault } from './faults.ts';
import { CAPTURE_VIEWS, MODULE_VIEWS, type Shared } from './state.ts';

type Fields = Record<string, unknown>;

const LINE_FEED = 0x0a;
const LONE_SURROGATE = /\p{Surrogate}/u;
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

const contentOf = (state: Shared): string | Uint8Array =>
  state.kind === 'module' ? state.source : state.input;

export const limitOf = (state: Shared): Limit =>
  state.kind === 'module' ? 'xmlSize' : 'wbxmlSize';

export const isOversized = (state: Shared): boolean =>
  contentOf(state).length > LIMITS[limitOf(state)];

export function writePayload(state: Shared): Uint8Array {
  const { encoding, bytes } = writeContent(contentOf(state));
  const fields = { kind: state.kind, ...optionalFields(state.kind, { ...state }), encoding };
  const line = encoder.encode(`${JSON.stringify(fields)}\n`);
  return concatBytes([line, bytes]);
}

function writeContent(content: string | Uint8Array): { encoding?: string; bytes: Uint8Array } {
  if (typeof content !== 'string') return { encoding: 'bytes', bytes: content };
  if (!LONE_SURROGATE.test(content)) return { bytes: encoder.encode(content) };
  // UTF-8 cannot hold half of a surrogate pair, but JSON can escape it.
  return { encoding: 'json', bytes: encoder.encode(JSON.stringify(content)) };
}

export function readPayload(payload: Uint8Array): Shared | Fault {
  const lineEnd = payload.indexOf(LINE_FEED);
  const parsed = lineEnd < 0 ? null : readJson(payload.subarray(0, lineEnd));
  if (typeof parsed !== 'object' || parsed === null || !('kind' in parsed)) return 'link-damaged';

  const fields: Fields = parsed;
  const { kind, encoding = 'utf-8' } = fields;
  const readContent = CONTENT_READERS.get(encoding);
  if (!readContent || (kind !== 'module' && kind !== 'capture')) return 'link-newer';

  const content = readContent(payload.subarray(lineEnd + 1));
  const options = optionalFields(kind, fields);
  if (kind === 'module' && typeof content === 'string') {
    return { kind, source: content, ...options };
  }
  if (kind === 'capture' && (typeof content === 'string' || content instanceof Uint8Array)) {
    return { kind, input: content, ...options };
  }
  return 'link-damaged';
}

const CONTENT_READERS = new Map<unknown, (bytes: Uint8Array) => unknown>([
  ['utf-8', readText],
  ['json', readJson],
  ['bytes', (bytes) => bytes.slice()],
]);

function readText(bytes: Uint8Array): string | null {
  try {
    return decoder.decode(bytes);
  } catch {
    return null;
  }
}

function readJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decoder.decode(bytes));
  } catch {
    return null;
  }
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isOffset = (value: unknown): boolean => Number.isSafeInteger(value) && Number(value) >= 0;
const isOneOf = (known: readonly unknown[]) => (value: unknown) => known.includes(value);

const OPTIONAL_FIELDS = {
  module: { name: isText, view: isOneOf(MODULE_VIEWS) },
  capture: {
    name: isText,
    language: isText,
    codepages: isText,
    form: isText,
    offset: isOffset,
    view: isOneOf(CAPTURE_VIEWS),
    charset: isText,
    header: isOneOf([false]),
    message: (value: unknown) => isOffset(value) && value !== 0,
  },
};

/** Keeps the fields and values that this version knows, so that a later one can add its own. */
function optionalFields(kind: Shared['kind'], fields: Fields): Fields {
  const kept: Fields = {};
  for (const [name, isValid] of Object.entries(OPTIONAL_FIELDS[kind])) {
    if (isValid(fields[name])) kept[name] = fields[name];
  }
  return kept;
}
