// Finds a changed byte by mending it. A document that one other byte makes whole is good evidence.

import type { Diagnostic } from '../../base/diagnostic.ts';
import { hex } from '../notation.ts';
import { NO_LANGUAGE } from '../registry.ts';
import { Code, Flag, HAS_CONTENT, Kind } from '../tokens.ts';
import type { Detection } from './detect.ts';
import { ATTRIBUTES, REPEATS, UNKNOWN, findMisfits } from './misfits.ts';
import type { Misfit } from './misfits.ts';
import { Fault, TRUNCATED } from './reader.ts';
import { isWhole, stopAt } from './scan.ts';
import type { Scan } from './scan.ts';
import { findRoot } from './structure.ts';

/** Tokens, and the language that they are taken to be in. */
export interface Reading extends Detection {
  readonly scan: Scan;
  /** A byte that may be the cause of what is wrong, where that is not sure enough for a fault. */
  readonly doubt?: Diagnostic;
}

/** Each stands for all tags of its shape, or in an attribute list for all starts or values. */
const ANY_NAME = [0x45, 0x05, 0x85, 0xc5];
const AT_A_TOKEN = [
  Code.End,
  Code.InlineString,
  Code.SwitchPage,
  Code.Opaque,
  Code.TableString,
  Code.ExtensionNumber,
  ...ANY_NAME,
];
/** A page, or the length of opaque data. */
const AT_A_NUMBER = Array.from({ length: 0x80 }, (_, byte) => byte);
/** The language may hang on the root, so there every tag with content is tried. */
const AT_THE_ROOT = [...AT_A_TOKEN, ...AT_A_NUMBER.slice(0x45)];

/** Offsets, each with the bytes to try there. */
type Suspects = ReadonlyMap<number, readonly number[]>;

/** A change shows within this many tokens, and before a sound document has more oddities. */
const REACH = 8;
const MOST_SIGNS = 3;
/** How many bytes may be scanned again in all. */
const EFFORT = 32_000_000;
/** Fewer bytes than this after a token can make a whole document by chance. */
const SHORTEST_REST = 4;

/** Reads other bytes as the broken ones were read. */
export type Read = (bytes: Uint8Array) => Reading;

/**
 * For bytes that are no whole document. Gives their reading up to the changed byte if that is sure,
 * and otherwise all of it, with any doubt.
 */
export function findChangedByte(broken: Reading, read: Read): Reading {
  const { scan, language } = broken;
  const signs = signsOf(broken);
  // A cut leaves no sign, so what is to explain one away must leave none either.
  const mend = findMend(scan, suspectsOf(scan, signs), Math.max(signs.length, 1), read);
  if (!mend) return doubt(broken, findMend(scan, emptyElements(broken), 1, read));

  const { at, mended } = mend;
  const breaksGrammar = scan.fault !== undefined && scan.fault.rule !== TRUNCATED;
  if (breaksGrammar && at === scan.fault?.from) return broken;
  // In a less strict language, a sign may be the sender's whim, and the input cut or padded.
  if (!breaksGrammar && !mended.language.rules.isBare) return doubt(broken, mend);

  const lacks = mended.language === language && signs.find((sign) => sign.at === at)?.lacks;
  const reason = lacks ? `${language.title} has no ${lacks}, and ` : '';
  const message = `This byte, 0x${hex(scan.bytes[at] ?? 0)}, was probably changed: ${reason}${describe(mend)}.`;
  return { ...mended, scan: stopAt(scan, new Fault('unexpected-token', message, at)) };
}

/**
 * For a whole document with warnings. A changed byte can open an attribute list, or keep one open,
 * and leave the grammar sound. The warnings then start only after that byte.
 */
export function doubtAttributes(whole: Reading, read: Read): Reading {
  const { scan, language } = whole;
  const [first] = findMisfits(language, scan.tokens);
  if (first?.lacks === REPEATS) {
    return doubt(whole, findMend(scan, listEndsBefore(scan, first.token), 1, read));
  }
  // A bare language has a warning of its own at that byte.
  if (first?.lacks !== ATTRIBUTES || language.rules.isBare) return whole;
  const tag = new Map([[scan.tokens.from(first.token), AT_A_TOKEN]]);
  return doubt(whole, findMend(scan, tag, 1, read));
}

function doubt(broken: Reading, mend: Mend | undefined): Reading {
  if (!mend) return broken;
  const message = `If a byte was changed, it may be this one: ${describe(mend)}.`;
  const range = { from: mend.at, to: mend.at + 1 };
  return { ...broken, doubt: { rule: 'doubtful-byte', severity: 'warning', message, ...range } };
}

interface Mend {
  readonly at: number;
  readonly byte: number;
  readonly mended: Reading;
}

function describe(mend: Mend): string {
  const { tokens } = mend.mended.scan;
  const isName = standInOf(mend) !== undefined || tokens.at(mend.at) === findRoot(tokens);
  return `with ${isName ? 'another token' : `0x${hex(mend.byte)}`} in its place the document is whole`;
}

/** The token that the mend has made, if it stands for one of any name. */
function standInOf({ at, byte, mended: { scan } }: Mend): number | undefined {
  const token = scan.tokens.at(at);
  const isStandIn = ANY_NAME.includes(byte) && scan.tokens.from(token) === at;
  return isStandIn && token !== findRoot(scan.tokens) ? token : undefined;
}

/** The first of the mends that leave the fewest signs, if those are fewer than `toBeat`. */
function findMend(
  { bytes }: Scan,
  suspects: Suspects,
  toBeat: number,
  read: Read,
): Mend | undefined {
  if (bytes.at(-1) !== Code.End) return undefined;
  const copy = bytes.slice();
  let effort = EFFORT;
  let best: Mend | undefined;
  let fewest = toBeat;
  for (const [at, replacements] of suspects) {
    for (const byte of replacements) {
      if (fewest === 0 || (effort -= bytes.length) < 0) return best;
      copy[at] = byte;
      const mend = { at, byte, mended: read(copy) };
      const left = signsLeft(mend);
      if (left < fewest) [best, fewest] = [mend, left];
    }
    copy[at] = bytes[at] ?? 0;
  }
  return best;
}

/** Only unknown tokens may be left, since a newer version of a language can have them. */
function signsLeft(mend: Mend): number {
  const { mended } = mend;
  if (!isWhole(mended.scan) || mended.language === NO_LANGUAGE) return Infinity;
  const left = signsOf(mended, standInOf(mend));
  return left.every(({ lacks }) => lacks === UNKNOWN) ? left.length : Infinity;
}

/** A byte at which something looks wrong. */
interface Sign extends Misfit {
  readonly at: number;
}

/** Counting more would tell no more. */
const MOST_COUNTED = 1000;

function signsOf({ scan, language }: Reading, standIn?: number): Sign[] {
  const signs = swallowedTokens(scan);
  for (const misfit of findMisfits(language, scan.tokens, standIn)) {
    if (signs.push({ ...misfit, at: scan.tokens.from(misfit.token) }) > MOST_COUNTED) break;
  }
  return signs.sort((a, b) => a.at - b.at);
}

/** Strings that hold the byte of END or of STR_I. They began too early, or lost their terminator. */
function swallowedTokens({ bytes, tokens, charset }: Scan): Sign[] {
  const signs: Sign[] = [];
  if (charset.width > 1) return signs;
  for (let token = 0; token < tokens.count && signs.length < MOST_COUNTED; token++) {
    if (tokens.kind[token] !== Kind.InlineString) continue;
    if (!((tokens.flags[token] ?? 0) & Flag.NeedsDecoding)) continue;
    const from = tokens.from(token) + 1;
    const index = bytes
      .subarray(from, tokens.to(token))
      .findIndex((byte) => byte === Code.End || byte === Code.InlineString);
    if (index >= 0) signs.push({ token, at: from + index - 1, lacks: '' });
  }
  return signs;
}

/** Where a change could have had these effects, the likeliest place first. */
function suspectsOf({ bytes, tokens, fault }: Scan, signs: readonly Sign[]): Suspects {
  const root = findRoot(tokens);
  const suspects = new Map<number, readonly number[]>();
  const suspect = (token: number): void => {
    const at = tokens.from(token);
    suspects.set(at, token === root ? AT_THE_ROOT : AT_A_TOKEN);
    const hasNumber = tokens.kind[token] === Kind.SwitchPage || bytes[at] === Code.Opaque;
    if (hasNumber) suspects.set(at + 1, AT_A_NUMBER);
  };
  const lookBack = (token: number): void => {
    for (let each = token; each >= Math.max(token - REACH, 0); each--) suspect(each);
  };
  for (const { at, token } of signs.slice(0, MOST_SIGNS)) {
    const isText = tokens.kind[token] === Kind.InlineString;
    if (at !== tokens.from(token)) suspects.set(at, [Code.SwitchPage]);
    // Text out of place after a tag is more likely that tag's fault than its own.
    else if (isText && tokens.kind[token - 1] === Kind.Tag) suspect(token - 1);
    lookBack(token);
  }
  const unread = bytes.length - tokens.from(tokens.count);
  if (fault?.rule === TRUNCATED ? unread >= SHORTEST_REST : root < 0) lookBack(tokens.count);
  return suspects;
}

/** Where an attribute list may have lost its END, or the start of a string that has hidden it. */
function listEndsBefore({ tokens }: Scan, repeat: number): Suspects {
  const suspects = new Map<number, readonly number[]>();
  for (let token = repeat - 1; token >= Math.max(repeat - REACH, 0); token--) {
    suspects.set(tokens.from(token), [Code.End, Code.InlineString]);
  }
  return suspects;
}

/** The last few. Each may be a changed END or container, but is often just what it seems. */
function emptyElements({ scan: { tokens }, language }: Reading): Suspects {
  const suspects = new Map<number, readonly number[]>();
  if (!language.definition.contents) return suspects;
  for (let token = tokens.count - 1; token >= 0 && suspects.size < REACH; token--) {
    const isEmpty =
      !((tokens.code[token] ?? 0) & HAS_CONTENT) || tokens.kind[token + 1] === Kind.End;
    if (tokens.kind[token] === Kind.Tag && isEmpty) suspects.set(tokens.from(token), AT_A_TOKEN);
  }
  return suspects;
}
