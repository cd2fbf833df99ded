// Makes drafts that are safe in Obojobo's parser, viewer and visual editor, and that `decompile`
// writes as tidy shorthand. Import it whole: `import * as build from './build/index.ts'`.

export * from './blocks.ts';
export * from './questions.ts';
export * from './structure.ts';
export { cleanText, coloured, formula, type Inline, link, type Style, styled } from './text.ts';
