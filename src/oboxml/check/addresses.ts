// The addresses of links, images, frames and videos.

import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import { replaceValue, setAttribute } from '../../xml/edits.ts';
import { attributeOf } from '../../xml/spans.ts';
import type { Attribute } from '../../xml/tokens.ts';
import { startTagOf } from '../compile/context.ts';
import { withScheme } from '../model/addresses.ts';
import { makeFix } from '../problems.ts';
import { valueFix } from './attributes.ts';
import type { Checker, Subject } from './checker.ts';
import { isNumberOrBoolean } from './editor.ts';

const WEB = /^(https?:)?\/\//;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const YOUTUBE_PAGE = /^(?:(?:https?:)?\/\/)?(?:www\.|m\.)?(?:youtube\.com\/watch|youtu\.be\/)/i;
const VIDEO_ID = /(?:[?&]v=|youtu\.be\/|\/(?:embed|shorts|live)\/)([\w-]+)/;
/** As in `&t=90` or `?t=1m30s`. */
const START_TIME = /[?&#](?:t|start)=(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s?)?(?:&|$)/;

/** The id in the address of a video, and the second at which it starts. */
function videoIn(address: string): { id: string | undefined; start: number } {
  const [, hours = 0, minutes = 0, seconds = 0] = START_TIME.exec(address) ?? [];
  const start = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return { id: VIDEO_ID.exec(address)?.[1], start };
}

function schemeFix(attribute: Attribute): Fix | undefined {
  const address = attribute.value.trim().replace(/^https?:/i, (scheme) => scheme.toLowerCase());
  if (WEB.test(address)) return valueFix(attribute, address);
  if (withScheme(address) === address) return undefined;
  return makeFix('Add https://', replaceValue(attribute, withScheme(address)));
}

/** The address of a link or a frame, before which Obojobo puts `//` unless it has that. */
function checkPrefixed(attribute: Attribute, checker: Checker): void {
  if (WEB.test(attribute.value)) return;
  const isHost = !/^\s/.test(attribute.value) && withScheme(attribute.value) !== attribute.value;
  const message = isHost
    ? 'This address works only because Obojobo puts // before it. Begin it with https://.'
    : 'This address leads nowhere, since Obojobo puts // before any that does not begin with http:// or https://. Give a whole web address.';
  const severity = isHost ? 'info' : 'warning';
  checker.report('bad-address', attribute, message, schemeFix(attribute), severity);
}

/** An address that Obojobo uses as it is written. */
export function checkAddress(attribute: Attribute, checker: Checker): void {
  if (WEB.test(attribute.value.trim().toLowerCase())) return;
  const message =
    'Without https:// before it, this is looked for on the Obojobo server. Give a whole web address.';
  checker.report('bad-address', attribute, message, schemeFix(attribute));
}

export function checkImageAddress(attribute: Attribute, checker: Checker): void {
  const { value } = attribute;
  if (!value.startsWith('data:') && !UUID.test(value)) checkAddress(attribute, checker);
}

export function checkLink(link: Element, checker: Checker): void {
  const href = attributeOf(link, 'href');
  if (!link.textContent?.trim()) {
    const message = 'This link has no text, so nobody can follow it. Put words between its tags.';
    checker.report('bad-address', startTagOf(link), message);
  } else if (href?.value) {
    checkPrefixed(href, checker);
  } else if (link.hasAttributes()) {
    // The compiler reports a link without any attribute.
    checker.report('bad-address', href ?? startTagOf(link), 'This link has no address in href.');
  }
}

export function checkFrame({ element }: Subject, checker: Checker): void {
  const src = attributeOf(element, 'src');
  if (!src) return;
  if (isNumberOrBoolean(src.value)) {
    const message = `src must be a web address, not ${src.value}. Obojobo crashes on it.`;
    checker.report('bad-attribute-value', src, message, undefined, 'error');
  } else if (YOUTUBE_PAGE.test(src.value)) {
    const { id, start } = videoIn(src.value);
    const embed = `https://www.youtube.com/embed/${id}${start ? `?start=${start}` : ''}`;
    const fix = id ? makeFix('Use the /embed/ address', replaceValue(src, embed)) : undefined;
    const message =
      "YouTube does not let a frame show this page. Use the video's /embed/ address, or <YouTube>.";
    checker.report('youtube-address', src, message, fix);
  } else {
    checkPrefixed(src, checker);
  }
}

export function checkVideo({ element }: Subject, checker: Checker): void {
  const videoId = attributeOf(element, 'videoId');
  if (!videoId?.value.includes('/')) return;
  const { id, start } = videoIn(videoId.value);
  const edits = [replaceValue(videoId, id ?? '')];
  if (start && !element.hasAttribute('startTime')) {
    edits.push(setAttribute(checker.source, element, 'startTime', String(start)));
  }
  const message =
    'videoId takes only the id, which follows v= in the address. With a whole address, the video does not play.';
  const fix = id ? makeFix('Keep only the id', edits) : undefined;
  checker.report('youtube-address', videoId, message, fix);
}
