// Nothing is set on <body>, since the page prints this from a shadow tree, which has none.

export function printStyles(footer: string): string {
  return `
@page {
  margin: 18mm 18mm 20mm;
  @bottom-left { content: '${footer}'; font: 8pt sans-serif; color: #555 }
  @bottom-right { content: 'Page ' counter(page) ' of ' counter(pages); font: 8pt sans-serif; color: #555 }
}
.printout { color-scheme: light; color: #000; background: #fff; font: 11pt / 1.4 Georgia, 'Times New Roman', serif; overflow-wrap: anywhere }
/* KaTeX numbers equations from <body>. */
.printout { counter-reset: katexEqnNo }
@media screen { .printout { max-width: 46em; margin: 2em auto; padding: 0 1em } }

header { margin-bottom: 1.5em; padding-bottom: 0.8em; border-bottom: 1.5pt solid }
header h1 { margin: 0 0 0.2em; font-size: 20pt }
header p { display: flex; align-items: baseline; gap: 0.5em; margin: 0.3em 0 0 }
header .blank { flex: 1; margin-top: 1.4em }
header .blank:first-of-type { flex: 2.5; margin-right: 1em }
h1, h2, h3, h4, h5, h6 { margin: 1.1em 0 0.4em; line-height: 1.2; break-after: avoid }
h1 { font-size: 16pt } h2 { font-size: 13.5pt } h3 { font-size: 12pt } h4, h5, h6 { font-size: 11pt }
article + article { margin-top: 2.2em }
/* A quiz begins a sheet, unless that would leave a short introduction alone on the first. */
.assessment + .assessment, article + article + .assessment { break-before: page }
p, ul, ol { margin: 0 0 0.6em }
li ul, li ol { margin: 0 }
li.skipped { display: block }
a { color: inherit }
.words { white-space: pre-wrap }
.words:empty::before { content: ' ' }
.address, .instruction, figcaption, cite { color: #444; font-size: 9.5pt }
.label { margin: 0; font: bold 9pt sans-serif; break-after: avoid }
code, .code, pre, .monospace, .courier { font-family: ui-monospace, Menlo, Consolas, monospace; font-size: 0.88em }
pre { white-space: pre-wrap }
.code, .excerpt, .stand-in { margin: 0.8em 0; padding: 0.5em 0.8em; border: 0.5pt solid #888 }
.excerpt .label { text-transform: capitalize }
.excerpt > p:last-child, aside > p:last-child { margin-bottom: 0 }
.excerpt > :first-child { margin-top: 0 }
.excerpt cite { display: block; text-align: right }
.stand-in { display: block; border-style: dashed; font-size: 9.5pt }
figure { margin: 0.8em 0; text-align: center }
figure, tr, .equation, .stand-in, .question, .choice { break-inside: avoid }
img, svg:not(.katex *) { max-width: 100% }
img { max-height: 200mm; object-fit: contain }
img[width] { height: auto }
img.small { max-width: min(18em, 100%) }
img.medium, img.large { width: 100% }
table { max-width: 100%; border-collapse: collapse }
/* Many columns get smaller type, before their words are broken. */
.grid { width: 100%; margin: 0.8em 0; font-size: clamp(6pt, 88pt / var(--columns), 1em) }
.grid.fixed { table-layout: fixed }
.grid th, .grid td { padding: 0.2em 0.5em; border: 0.5pt solid #888; text-align: left; vertical-align: top }
.equation { display: flex; align-items: center; gap: 1em }
.equation > div { flex: 1; min-width: 0 }
.equation .katex-display, .equation .katex-display > .katex { text-align: inherit; white-space: normal }

/* Paper does not scroll, and a browser leaves out backgrounds unless it is told. */
.markup { margin-bottom: 0.6em; print-color-adjust: exact }
.markup [style*='overflow' i] { height: auto !important; max-height: none !important; overflow: visible !important }
.markup [style*='white-space' i] { text-wrap-mode: wrap !important }
.markup [style*='width' i]:not(.katex *) { max-width: 100% }
.markup table[width] { width: auto }

.question { display: flex; margin: 1.2em 0 }
.number { flex: none; min-width: 2.2em }
.question > div, .choice > div { flex: 1; min-width: 0 }
.question > div > :first-child, .choice > div > * { margin-top: 0 }
.instruction { margin-bottom: 0.3em; font-style: italic }
.choice { display: flex; align-items: baseline; gap: 0.5em; margin-bottom: 0.25em }
.choice > b { flex: none; min-width: 1.2em }
.choice p { margin-bottom: 0 }
.choice .equation > div { flex: initial }
.choice .katex-display { margin: 0.2em 0 }
.ring, .box { flex: none; box-sizing: border-box; width: 0.8em; height: 0.8em; border: 0.75pt solid }
.ring { border-radius: 50% }
.right > .ring, .right > .box { border-width: 0.4em }
.working { margin-top: 22mm }
.blank { display: inline-block; width: 12em; border-bottom: 0.75pt solid }
.answer { margin: 0.4em 0; font-weight: bold }
aside { margin: 0.3em 0; padding-left: 0.7em; border-left: 1.5pt solid #888; font-size: 10pt }
`;
}
