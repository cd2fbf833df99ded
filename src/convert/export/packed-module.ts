// The module inside an exported web page or SCORM package, by which it opens in Draftwire again.
import { strFromU8, unzipSync } from 'fflate';
import { MB } from '../../base/limits.ts';
import { fieldsOf } from '../../oboxml/model/values.ts';
import type { Reading } from '../format.ts';
import type { Input } from '../input.ts';

export const MODULE_ID = 'draftwire-module';
export const LAUNCH_FILE = 'draftwire-lesson.html';

const MAX_PAGE = 256 * MB;

export interface PackedModule {
  readonly version: 1;
  readonly source: string;
}

function refusal(message: string): Reading {
  return {
    kind: 'refused',
    diagnostics: [{ rule: 'bad-web-page', severity: 'error', message, from: 0, to: 0 }],
  };
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function moduleIn(html: string): Reading | null {
  const [, json] = new RegExp(`<script [^<>]*id="${MODULE_ID}"[^<>]*>([^<]*)`).exec(html) ?? [];
  if (json === undefined) return null;
  const { version, source } = fieldsOf(parsed(json));
  if (version === 1 && typeof source === 'string') {
    return { kind: 'module', source, diagnostics: [] };
  }
  return refusal(
    typeof version === 'number' && version > 1
      ? 'This lesson was exported by a later version of Draftwire. Open it in that version.'
      : 'The module inside this lesson is damaged or cut short. Ask for the file again.',
  );
}

/** Null for any other web page. */
export function readWebPage(input: Input): Reading | null {
  return moduleIn(input.decoded.text ?? '');
}

export function readScorm({ bytes }: Input): Reading {
  try {
    const files = unzipSync(bytes, {
      filter: ({ name, originalSize }) => name === LAUNCH_FILE && originalSize <= MAX_PAGE,
    });
    const reading = moduleIn(strFromU8(files[LAUNCH_FILE] ?? new Uint8Array()));
    if (reading) return reading;
  } catch {
    // Refused below, like a package whose page holds no module.
  }
  return refusal('This SCORM package is damaged. Export it again, or ask for the file again.');
}
