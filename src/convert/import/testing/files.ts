// Word documents and Canvas exports, written as those programs write them.
import { strToU8, zipSync } from 'fflate';

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006';
const NAMESPACES = [
  'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"',
  'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"',
  'xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"',
  'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"',
  `xmlns:m="${OFFICE}/math" xmlns:r="${OFFICE}/relationships"`,
].join(' ');

/** One transparent pixel. */
export const PNG = Uint8Array.from(
  atob(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==',
  ),
  (unit) => unit.charCodeAt(0),
);

export function zipOf(files: Record<string, string | Uint8Array>): Uint8Array {
  const entries = Object.entries(files).map(([path, content]) => [
    path,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(entries));
}

export const run = (text: string, properties = ''): string =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;

export const paragraph = (content: string, properties = ''): string =>
  `<w:p><w:pPr>${properties}</w:pPr>${content.startsWith('<') ? content : run(content)}</w:p>`;

export const styled = (style: string, content: string): string =>
  paragraph(content, `<w:pStyle w:val="${style}"/>`);

/** List 1 has numbers above letters, list 2 is the same begun again, and list 3 has bullets. */
export const item = (list: number, level: number, content: string): string =>
  paragraph(content, `<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="${list}"/></w:numPr>`);

export const picture = (alt: string): string =>
  `<w:r><w:drawing><wp:inline><wp:extent cx="952500" cy="952500"/><wp:docPr id="1" name="Picture 1" descr="${alt}"/><a:blip r:embed="picture"/></wp:inline></w:drawing></w:r>`;

const level = (depth: number, format: string): string =>
  `<w:lvl w:ilvl="${depth}"><w:start w:val="1"/><w:numFmt w:val="${format}"/></w:lvl>`;

const NUMBERING = `
<w:abstractNum w:abstractNumId="1">${level(0, 'decimal')}${level(1, 'lowerLetter')}</w:abstractNum>
<w:abstractNum w:abstractNumId="2">${level(0, 'bullet')}${level(1, 'bullet')}</w:abstractNum>
<w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num>
<w:num w:numId="2"><w:abstractNumId w:val="1"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>
<w:num w:numId="3"><w:abstractNumId w:val="2"/></w:num>`;

const style = (id: string, name: string, rest = ''): string =>
  `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/>${rest}</w:style>`;

const STYLES = [
  style('Titel', 'Title'),
  style('Kop1', 'heading 1'),
  style('Unit', 'Unit', '<w:basedOn w:val="Kop1"/>'),
  style('Quote', 'Quote'),
  style('TOC1', 'toc 1'),
  style('Code', 'Source Code'),
  style('Bullet', 'List Bullet', '<w:pPr><w:numPr><w:numId w:val="3"/></w:numPr></w:pPr>'),
  style('Strong', 'Strong', '<w:rPr><w:b/></w:rPr>'),
].join('');

const relationships = (...entries: [id: string, kind: string, target: string][]): string =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${entries
    .map(
      ([id, kind, target]) =>
        `<Relationship Id="${id}" Type="${OFFICE}/relationships/${kind}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

export function wordDocument(body: string, image: Uint8Array = PNG): Uint8Array {
  return zipOf({
    '_rels/.rels': relationships(['main', 'officeDocument', '/word/main.xml']),
    'word/main.xml': `<w:document ${NAMESPACES}><w:body>${body}</w:body></w:document>`,
    'word/_rels/main.xml.rels': relationships(
      ['styles', 'styles', 'styles.xml'],
      ['numbering', 'numbering', 'numbering.xml'],
      ['picture', 'image', 'media/image1.png'],
    ),
    'word/styles.xml': `<w:styles ${NAMESPACES}>${STYLES}</w:styles>`,
    'word/numbering.xml': `<w:numbering ${NAMESPACES}>${NUMBERING}</w:numbering>`,
    'word/media/image1.png': image,
  });
}

const material = (html: string): string =>
  `<material><mattext texttype="text/html">${html.replaceAll('<', '&lt;')}</mattext></material>`;

/** The first choice is the right one. With none it is an essay. */
function canvasItem([stem = '', ...choices]: readonly string[], index: number): string {
  const type = choices.length > 0 ? 'multiple_choice_question' : 'essay_question';
  const labels = choices.map(
    (text, id) => `<response_label ident="c${id}">${material(text)}</response_label>`,
  );
  const response = `<response_lid ident="r" rcardinality="Single"><render_choice>${labels.join('')}</render_choice></response_lid>`;
  return `<item ident="q${index}" title="Question">
    <itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>${type}</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
    <presentation>${material(`<div><p>${stem}</p></div>`)}${choices.length > 0 ? response : ''}</presentation>
    <resprocessing><respcondition><conditionvar><varequal respident="r">c0</varequal></conditionvar><setvar action="Set" varname="SCORE">100</setvar></respcondition></resprocessing>
  </item>`;
}

export function canvasExport(title: string, questions: readonly (readonly string[])[]): Uint8Array {
  const items = questions.map(canvasItem).join('');
  return zipOf({
    'imsmanifest.xml': '<manifest/>',
    'g1/g1.xml': `<questestinterop><assessment ident="g1" title="${title}"><section ident="root_section">${items}</section></assessment></questestinterop>`,
  });
}
