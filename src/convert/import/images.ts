import { fromBase64Digits, toBase64 } from '../../base/base64.ts';
import type { ImportState } from './state.ts';

/** Gives the bytes of a file that came with the source, by its address as it is written there. */
export type FindFile = (address: string) => Uint8Array | undefined;

/** An address for a Figure, or why there is none. */
export type ImageSource = { readonly url: string } | { readonly reason: string };

export const LARGEST_IMAGE = 200 * 1024;

/** Told by content, since names and declared types are often wrong. */
const SIGNATURES = [
  ['image/png', /^\x89PNG/],
  ['image/jpeg', /^\xFF\xD8\xFF/],
  ['image/gif', /^GIF8[79]a/],
  ['image/webp', /^RIFF[^]{4}WEBP/],
  ['image/svg+xml', /^(?:\xEF\xBB\xBF)?\s*(?:<[?!][^]*)?<svg[\s>]/],
] as const;

function imageType(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  return SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
}

/** An address that Obojobo can follow, if this is one. */
export function webAddress(address: string): string | undefined {
  const trimmed = address.trim().replaceAll(/[\t\r\n]/g, '');
  if (/^www\.[\w-]+\./i.test(trimmed)) return `https://${trimmed}`;
  const [, scheme = 'https:', rest] = /^(https?:)?(\/\/[^/].*)$/i.exec(trimmed) ?? [];
  return rest && scheme.toLowerCase() + rest;
}

export function placeImage(address: string, state: ImportState, findFile?: FindFile): ImageSource {
  const url = webAddress(address);
  if (url) return { url };
  const bytes = /^\s*data:/i.test(address) ? dataOf(address) : findFile?.(address);
  return bytes ? embedImage(bytes, state) : { reason: 'its file did not come with the text' };
}

export function embedImage(bytes: Uint8Array, state: ImportState): ImageSource {
  const type = imageType(bytes);
  if (!type) return { reason: 'it is not a PNG, JPEG, GIF, WebP or SVG' };
  if (bytes.length > LARGEST_IMAGE) {
    return { reason: `it is over ${LARGEST_IMAGE / 1024} KB` };
  }
  const url = `data:${type};base64,${toBase64(bytes)}`;
  if (url.length > state.imageRoom) {
    return { reason: 'the module has no room for more embedded images' };
  }
  state.imageRoom -= url.length;
  return { url };
}

function dataOf(address: string): Uint8Array {
  const comma = address.indexOf(',');
  const data = percentDecoded(address.slice(comma + 1));
  if (!/;\s*base64\s*$/i.test(address.slice(0, comma))) return new TextEncoder().encode(data);
  return fromBase64Digits(data.replaceAll(/[^\w+/-]/g, ''));
}

/** The last step of an address, without its query. */
export function fileNameOf(address: string): string {
  const path = percentDecoded(address.replace(/[?#].*/s, ''));
  return path.split(/[/\\]/).at(-1) ?? '';
}

export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
