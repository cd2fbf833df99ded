// Every format that is read or written. Open, paste, Download and the command all go by this table.
// A row loads its code when it is used, so that the table costs next to nothing.
import { HAR_START, SAZ_ENTRY } from '../capture/containers/signatures.ts';
import { isRecord } from '../oboxml/draft.ts';
import { moduleFromText, type Format, type Reading } from './format.ts';
import { isNamedMarkdown, markupKind } from './import/detect.ts';
import { DOCUMENT_ROWS, TEXT_ROWS } from './import/rows.ts';
import type { Input } from './input.ts';
import { headOf } from './sniff.ts';

/** A byte, written as `5`, `"5"` or `"0x05"`. */
const isToken = (value: unknown): boolean =>
  (typeof value === 'string' || typeof value === 'number') &&
  /^(?:\d{1,3}|0x[\da-f]{1,2})$/i.test(String(value));

/** Not every entry need be sound, since Inspect shows what is wrong with the others. */
function isCodePages(value: unknown): boolean {
  if (!Array.isArray(value)) return isRecord(value) && 'codepages' in value;
  const entries = value.filter(isRecord).flatMap((page) => Object.entries(page));
  const fitting = entries.filter(
    ([key, held]) =>
      /^(?:namespace|tags|attributes|values)$/.test(key) || isToken(key) || isToken(held),
  );
  return entries.length === 0 || fitting.length * 2 > entries.length;
}

/** By their starts, so that one which is cut short is known too. */
function isHarOrSaz(input: Input): boolean {
  const head = headOf(input.bytes);
  if (!head.startsWith('PK')) return HAR_START.test(head);
  return SAZ_ENTRY.test(head) || input.entries.some((name) => SAZ_ENTRY.test(name));
}

function asWritten(input: Input): Reading {
  return moduleFromText(input, (xml) => ({ xml, diagnostics: [] }));
}

/** The first row that matches an input reads it, so the narrower of two comes first. */
export const FORMATS = [
  // Lessons that we exported come ahead of other people's web pages and packages.
  {
    id: 'web-page',
    reader: {
      holds: 'module',
      matches: (input) =>
        input.root === 'html' && /id="draftwire-module"/.test(input.decoded.text ?? ''),
      read: async (input) => (await import('./export/packed-module.ts')).readWebPage(input),
    },
    writer: {
      extension: 'html',
      write: async (source, options) =>
        (await import('./export/web-page.ts')).write(source, options),
    },
  },
  {
    id: 'scorm',
    reader: {
      holds: 'module',
      matches: ({ entries }) => entries.includes('draftwire-lesson.html'),
      read: async (input) => (await import('./export/packed-module.ts')).readScorm(input),
    },
    writer: {
      extension: 'zip',
      write: async (source, options) => (await import('./export/scorm.ts')).write(source, options),
    },
  },
  // These two would be taken for JSON and for a zip. Other captures are known by the row 'wbxml'.
  {
    id: 'har-or-saz',
    reader: {
      holds: 'capture',
      matches: isHarOrSaz,
      read: ({ bytes }) => ({ kind: 'capture', input: bytes }),
    },
  },
  {
    id: 'obojobo',
    writer: {
      extension: 'json',
      write: async (source, options) =>
        (await import('./export/obojobo.ts')).write(source, options),
    },
  },
  {
    id: 'print',
    writer: {
      extension: 'html',
      write: async (source, options) =>
        (await import('./export/print/index.ts')).write(source, options),
    },
  },
  {
    id: 'backup',
    reader: {
      holds: 'backup',
      matches: ({ json }) => isRecord(json) && json.draftwire === 'backup',
      read: ({ json }) => (isRecord(json) ? { kind: 'backup', backup: json } : null),
    },
  },
  {
    id: 'codepages',
    reader: {
      holds: 'codepages',
      matches: ({ json }) => isCodePages(json),
      read: ({ decoded }) => ({ kind: 'codepages', text: decoded.text ?? '' }),
    },
  },
  {
    id: 'json-log',
    reader: {
      holds: 'capture',
      matches: ({ json }) =>
        Array.isArray(json) && !json.some((item) => isRecord(item) && 'children' in item),
      read: async (input) =>
        input.isInspecting && input.isLarge
          ? { kind: 'capture', input: input.bytes }
          : (await import('./wbxml.ts')).read(input),
    },
  },
  {
    id: 'draft-json',
    reader: {
      holds: 'module',
      matches: ({ syntax }) => syntax === 'json',
      read: async (input) => (await import('./draft-json.ts')).read(input),
    },
    writer: {
      extension: 'json',
      write: async (source) =>
        (await import('./draft-json.ts')).write(source, { generateIds: false }),
    },
  },
  {
    id: 'draft-json-with-ids',
    writer: {
      extension: 'json',
      write: async (source) =>
        (await import('./draft-json.ts')).write(source, { generateIds: true }),
    },
  },
  {
    id: 'xml-message',
    reader: {
      holds: 'capture',
      matches: (input) =>
        input.isInspecting &&
        input.syntax === 'xml' &&
        !/<(Obojobo|Module\b)/.test(input.decoded.text ?? ''),
      read: async (input) => (await import('./wbxml.ts')).readMessage(input),
    },
  },
  ...DOCUMENT_ROWS,
  {
    id: 'oboxml',
    reader: {
      holds: 'module',
      matches: (input) => markupKind(input) === 'oboxml',
      read: asWritten,
    },
  },
  {
    id: 'oboxml-with-ids',
    writer: {
      extension: 'xml',
      write: async (source) => (await import('./oboxml.ts')).writeWithIds(source),
    },
  },
  {
    id: 'wbxml',
    reader: {
      holds: 'capture',
      matches: (input) => !isNamedMarkdown(input),
      read: async (input) => (await import('./wbxml.ts')).read(input),
    },
    writer: {
      extension: 'wbxml',
      write: async (source) => (await import('./wbxml.ts')).write(source),
    },
  },
  ...TEXT_ROWS,
] as const satisfies readonly Format[];
