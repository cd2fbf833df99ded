import { grouped } from '../base/wording.ts';

/** The bytes that an Obojobo server takes in one request, unless it is set up otherwise. */
export const REQUEST_LIMIT = 2 * 1024 * 1024;

export function utf8Size(text: string): number {
  return new TextEncoder().encode(text).length;
}

export function describeExcess(size: number): string {
  return `${grouped(size)} bytes, and an Obojobo server takes 2 MB (${grouped(REQUEST_LIMIT)}) by default. Link to images rather than embed them, or split the module`;
}
