// Works out from its content what an opened file is, and reads it.
import { readBytes } from '../../capture/bytes/index.ts';
import { sniff } from '../../convert/sniff.ts';
import { hasError } from '../../base/diagnostic.ts';
import { decompileJson } from '../../oboxml/decompile/index.ts';
import { isRecord } from '../../oboxml/draft.ts';
import { decode, encodeXml, toXml } from '../../wbxml/index.ts';
import { decodeText } from '../../xml/decode-text.ts';
import { describe, describeErrors } from '../reasons.ts';

/** Past this size a capture goes to Inspect as the file it is, and is read only there. */
const LARGE_CAPTURE = 1_000_000;

/** `verdict` is there if the notes are about a conversion from Draft JSON, and sums them up. */
export type OpenedModule = {
  kind: 'module';
  source: string;
  notes: string[];
  verdict?: 'harmless' | 'loss';
};
type Refusal = { kind: 'refused'; reasons: string[] };

export type Opened =
  | OpenedModule
  | Refusal
  /** `moduleSource` is there if the bytes are an encoded module. */
  | { kind: 'capture'; input: string | Uint8Array; moduleSource?: string }
  | { kind: 'codepages'; text: string }
  | { kind: 'backup'; backup: Record<string, unknown> };

export function openDraft(json: string): OpenedModule | Refusal {
  const { xml, diagnostics } = decompileJson(json);
  if (xml === null) return { kind: 'refused', reasons: describeErrors(diagnostics, json) };

  // What was lost comes first, where it is seen without scrolling.
  const losses = diagnostics.filter(({ severity }) => severity !== 'info');
  const harmless = diagnostics.filter(({ severity }) => severity === 'info');
  const notes = describe([...losses, ...harmless], json);
  return { kind: 'module', source: xml, notes, verdict: losses.length > 0 ? 'loss' : 'harmless' };
}

function parseOrNull(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return null;
  }
}

function isCodePages(value: unknown): boolean {
  if (isRecord(value)) return 'codepages' in value;
  return Array.isArray(value) && !value.some((item) => isRecord(item) && 'children' in item);
}

function openJson(text: string): Opened {
  const value = parseOrNull(text);
  if (isRecord(value) && value.draftwire === 'backup') return { kind: 'backup', backup: value };
  return isCodePages(value) ? { kind: 'codepages', text } : openDraft(text);
}

/** In Inspect, XML other than a module is a message that the user wants to see encoded. */
function openXml(source: string, isInspecting: boolean): Opened {
  if (!isInspecting || /<(Obojobo|Module\b)/.test(source)) {
    return { kind: 'module', source, notes: [] };
  }
  const { bytes, diagnostics } = encodeXml(source);
  if (bytes) return { kind: 'capture', input: bytes };
  return { kind: 'refused', reasons: describeErrors(diagnostics, source) };
}

function encodedModule(bytes: Uint8Array): string | undefined {
  // A module names its language in the string table. Most captures need not be decoded to tell.
  const [, publicId] = bytes;
  if (publicId !== 0) return undefined;
  const { document, diagnostics } = decode(bytes);
  if (document.language.id !== 'oboxml') return undefined;
  // One that is broken or too large goes to Inspect, which shows what there is and why.
  const source = toXml(document, { onLimit: (error) => diagnostics.push(error) });
  return hasError(diagnostics) ? undefined : source;
}

function openCapture(file: Uint8Array, isInspecting: boolean): Opened {
  const isLarge = file.length > LARGE_CAPTURE;
  if (isInspecting && isLarge) return { kind: 'capture', input: file };

  const { bytes, text } = readBytes(file);
  const input = isLarge ? file : (text ?? file);
  const moduleSource = bytes ? encodedModule(bytes) : undefined;
  if (isInspecting) return { kind: 'capture', input, moduleSource };

  // Text that spells no bytes is more likely a module with a damaged start.
  const source = bytes ? moduleSource : text;
  return source === undefined ? { kind: 'capture', input } : { kind: 'module', source, notes: [] };
}

export function open(file: Uint8Array, isInspecting: boolean): Opened {
  const kind = sniff(file);
  if (kind === 'capture') return openCapture(file, isInspecting);

  const { text, diagnostics } = decodeText(file);
  if (text === null) return { kind: 'refused', reasons: describeErrors(diagnostics, null) };
  const opened = kind === 'json' ? openJson(text) : openXml(text, isInspecting);
  if (opened.kind !== 'module' || diagnostics.length === 0) return opened;
  // A guess at the encoding may have changed the text, so it is not called harmless.
  const verdict = opened.verdict === 'loss' ? 'loss' : undefined;
  return { ...opened, notes: [...describe(diagnostics, text), ...opened.notes], verdict };
}
