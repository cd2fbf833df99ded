// A module as one HTML file that plays by itself.
import { script, scriptHash, styles } from '#built/player';
import { LIMITS, limitExceeded } from '../../base/limits.ts';
import { compile } from '../../oboxml/compile/index.ts';
import { titleOf } from '../../oboxml/model/attributes.ts';
import { editionOf, LESSON_ID, type PackedLesson } from '../../oboxml/packed-lesson.ts';
import { escapeText } from '../../xml/escape.ts';
import type { WriteOptions, Written } from '../format.ts';
import { MODULE_ID, type PackedModule } from './packed-module.ts';
import { typesetAll } from './formulas.ts';

// Only the player's own script runs. It asks the reader before any picture, medium or frame loads.
const POLICY = [
  "default-src 'none'",
  `script-src '${scriptHash}'`,
  "style-src 'unsafe-inline'",
  'font-src data:',
  'img-src data: http: https:',
  'media-src data: http: https:',
  'frame-src http: https:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Without a `<`, no text in it can end the element or start a comment. */
function dataBlock(id: string, data: PackedLesson | PackedModule): string {
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return `<script type="application/json" id="${id}">${json}</script>`;
}

export interface WebPage extends Written {
  readonly content: string | null;
  readonly title: string;
}

export async function webPageOf(
  source: string,
  options: WriteOptions,
  isScorm: boolean,
): Promise<WebPage> {
  const { draft, diagnostics } = compile(source, options);
  if (!draft) return { content: null, title: '', diagnostics };

  const title = titleOf(draft, options.name ?? 'Lesson');
  const formulas = typesetAll(draft, LIMITS.typesetSize, options.onProgress);
  if (!formulas) return { content: null, title, diagnostics: [limitExceeded('typesetSize')] };
  const hasFormulas = Object.values(formulas).some((formula) => 'html' in formula);
  const formulaStyles = hasFormulas ? (await import('#built/formula-styles')).styles : '';

  const content = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="referrer" content="strict-origin">
<title>${escapeText(title)}</title>
<link rel="icon" href="data:,">
${dataBlock(MODULE_ID, { version: 1, source })}
${dataBlock(LESSON_ID, { draft, edition: editionOf(source), formulas, isScorm })}
<style>${formulaStyles}${styles}</style>
</head>
<body>
<noscript>This lesson needs JavaScript. Open the file in a web browser that allows it.</noscript>
<script>${script}</script>
</body>
</html>
`;
  return { content, title, diagnostics };
}

export function write(source: string, options: WriteOptions): Promise<Written> {
  return webPageOf(source, options, false);
}
