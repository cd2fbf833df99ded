// The module inside an exported web page or SCORM package, by which it opens in Draftwire again.
import { strFromU8 } from 'fflate';
import { parseJson } from '../../base/json/parse.ts';
import { Zip } from '../../base/zip.ts';
import { fieldsOf } from '../../oboxml/model/values.ts';
import { type Reading, refused } from '../format.ts';
import type { Input } from '../input.ts';

export const MODULE_ID = 'draftwire-module';
export const LAUNCH_FILE = 'draftwire-lesson.html';

export interface PackedModule {
  readonly version: 1;
  readonly source: string;
}

function moduleIn(html: string): Reading | null {
  const [, json] = new RegExp(`<script [^<>]*id="${MODULE_ID}"[^<>]*>([^<]*)`).exec(html) ?? [];
  if (json === undefined) return null;
  const { version, source } = fieldsOf(parseJson(json));
  if (version === 1 && typeof source === 'string') {
    return { kind: 'module', source, diagnostics: [] };
  }
  return refused(
    'bad-web-page',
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
    const reading = moduleIn(strFromU8(new Zip(bytes).read(LAUNCH_FILE) ?? new Uint8Array()));
    if (reading) return reading;
  } catch {
    // Refused below, like a package whose page holds no module.
  }
  return refused(
    'bad-web-page',
    'This SCORM package is damaged. Export it again, or ask for the file again.',
  );
}
