import { escapeText } from '../../../xml/escape.ts';
import { markdownToHtml } from '../markdown/to-html.ts';
import type { Html } from './record.ts';

const HTML_TAG =
  /<\/?(a|b|br|code|div|em|font|h\d|i|img|li|ol|p|pre|span|strong|sub|sup|table|u|ul)(\s[^<>]*=[^<>]*)?\s*\/?>/i;

export function plainHtml(text: string): Html {
  return escapeText(text.trim()).replace(/\r?\n/g, '<br>');
}

/** Text in one of Moodle's formats, as GIFT or its XML names them. Its default may hold HTML. */
export function formattedHtml(text: string, format: string | undefined): Html {
  if (format === 'markdown') return markdownToHtml(text.trim());
  const isPlain = format?.startsWith('plain');
  const isHtml = format === 'html' || (!isPlain && (HTML_TAG.test(text) || /&#?\w+;/.test(text)));
  return isHtml ? text : plainHtml(text);
}
