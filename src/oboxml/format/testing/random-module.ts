// Random OboXML that compiles, untidy and full of the things that are easy to lose.

import fc from 'fast-check';

type Xml = fc.Arbitrary<string>;

const joined = (...parts: Xml[]) => fc.tuple(...parts).map((pieces) => pieces.join(''));
const many = (part: Xml, maxLength = 3, minLength = 0) =>
  fc.array(part, { minLength, maxLength }).map((pieces) => pieces.join(''));
const maybe = (part: Xml) => fc.oneof(fc.constant(''), part);
const pick = (...choices: string[]) => fc.constantFrom(...choices);
const nothing = fc.constant('');

const gap = many(
  pick(' ', '\n', '\n  ', '\t', '\r\n', '\n\n', '<!-- a\n b -->', '<!---->', '<?x y?>'),
  2,
);

const characters = pick(
  'word',
  'two words',
  ' ',
  '  ',
  '\t',
  '\n',
  '\n  ',
  '\r\n',
  '\r',
  'é',
  '😀',
  '\xa0',
  '\u2028',
  '&lt;',
  '&amp;',
  '&amp;amp;',
  '>',
  ']]>',
  '&quot;',
  '&nbsp;',
  '&eacute;',
  '&#x1F600;',
  '&#32;',
  '&#9;',
  '&#10;',
  '&#13;',
  '&#1;',
  '&#xD83D;',
  '&#xDE00;',
  '&#xFFFF;',
  '\0',
  '\ufeff',
);
const plainText = many(
  fc.oneof(
    { weight: 8, arbitrary: characters },
    {
      weight: 1,
      arbitrary: pick('<![CDATA[<b> &]]>', '<![CDATA[ ]]>', '<![CDATA[]]>', '<!-- c -->', '<?x?>'),
    },
  ),
);

const value = fc.oneof(
  pick(
    '',
    '1',
    '1.0',
    '007',
    '-0',
    'true',
    'false',
    'Infinity',
    'NaN',
    'left',
    'ordered',
    'custom',
    'a=',
  ),
  many(fc.oneof(characters, pick('<', "'"))),
);

/** Some of the named attributes, with any values. */
function attributes(...names: string[]): Xml {
  const one = (name: string) =>
    fc
      .tuple(pick(' ', '\n  '), value, fc.boolean())
      .map(([space, text, isSingle]) =>
        isSingle && !text.includes("'") ? `${space}${name}='${text}'` : `${space}${name}="${text}"`,
      );
  const subset = fc.shuffledSubarray(names, { maxLength: Math.min(names.length, 3) });
  return subset.chain((chosen) => joined(...chosen.map(one)));
}

function element(name: string | Xml, written: Xml, content: Xml): Xml {
  const names = typeof name === 'string' ? fc.constant(name) : name;
  return fc
    .tuple(names, written, content, fc.boolean())
    .map(([tag, given, inner, closesItself]) =>
      inner === '' && closesItself ? `<${tag}${given}/>` : `<${tag}${given}>${inner}</${tag}>`,
    );
}

const spaced = (part: Xml) => joined(gap, part, gap);
const holding = (name: string | Xml, written: Xml, ...parts: Xml[]) =>
  element(name, written, joined(gap, ...parts.map((part) => joined(part, gap))));

const styleName = pick(
  'b',
  'i',
  'a',
  'sup',
  'sub',
  'code',
  'latex',
  'color',
  'u',
  '_latex',
  'monospace',
);
function styledTo(depth: number): Xml {
  if (depth <= 1) return plainText;
  const style = element(styleName, attributes('href', 'alt', 'text'), styledTo(depth - 1));
  return many(fc.oneof(plainText, style, style, pick('<br/>', ' ')));
}
const styledText = styledTo(3);

const nodeAttributes = attributes(
  'id',
  'title',
  'align',
  'indent',
  'type',
  'size',
  'width',
  'src',
  'url',
  'choose',
  'latex',
  'header',
  'headingLevel',
  '__proto__',
  'constructor',
  'xml:lang',
);
const item = (name: string | Xml) =>
  element(name, maybe(attributes('align', 'indent', 'id')), styledText);
const textGroup = holding('textGroup', nothing, many(spaced(item(pick('t', 'li')))));

const action = fc.oneof(
  holding(
    'action',
    pick(' type="nav:goto"'),
    maybe(element('value', attributes('id', 'url'), nothing)),
  ),
  element('action', joined(pick(' type="x"'), attributes('value')), nothing),
);
const trigger = holding(
  'trigger',
  pick(' type="onClick"'),
  fc.oneof(many(action), holding('actions', nothing, many(action))),
);
const mod = element('mod', joined(pick(' reward="5"'), attributes('attemptCondition')), nothing);
const indent = (level: string) =>
  maybe(element('indent', joined(pick(level), attributes('type', 'start')), nothing));

const simpleProperty = fc.oneof(
  holding('triggers', nothing, many(trigger, 2)),
  holding(
    'objectives',
    nothing,
    many(element('objective', joined(pick(' id="o"'), attributes('label')), styledText), 2),
  ),
  holding(
    'listStyles',
    nothing,
    maybe(pick('<type>ordered</type>', '<type> x </type>')),
    holding('indents', nothing, indent(''), indent(' level="3"')),
  ),
  holding(
    'rubric',
    attributes('type', 'passedResult'),
    maybe(holding('mods', nothing, many(mod, 2))),
  ),
  element('units', nothing, fc.oneof(spaced(textGroup), styledText)),
);

const image = element('img', attributes('src', 'alt', 'size', 'width', 'id'), nothing);
const row = holding('tr', nothing, many(spaced(item(pick('td', 'th'))), 3, 1));
const markup = many(
  fc.oneof(characters, pick('<b>x</b>', '<p class="a" id="b"> </p>', '<img src="a"/>')),
);
const choice = element(
  'choice',
  pick(' correct="true"', ''),
  joined(markup, maybe(element('choicehint', attributes('label'), markup))),
);
const response = holding(
  'multiplechoiceresponse',
  nothing,
  element('label', nothing, markup),
  holding('choicegroup', nothing, many(spaced(choice), 2, 1)),
  maybe(element('solution', nothing, markup)),
);

const leaf = fc.oneof(
  element(pick('p', 'h1', 'h4', 'pre'), maybe(nodeAttributes), styledText),
  element(
    'pre',
    attributes('align', 'id'),
    many(fc.oneof(styledText, pick('\n', '\n\t', '\n\t\t')), 4),
  ),
  holding(pick('hr', 'MathEquation', 'Acme.Widget'), nodeAttributes, maybe(simpleProperty)),
  holding(pick('ul', 'ol'), maybe(attributes('id', 'start', 'type')), many(spaced(item('li')))),
  holding(
    pick('Text', 'Heading', 'Code', 'List', 'Figure', 'ObojoboDraft.Chunks.Text'),
    maybe(nodeAttributes),
    textGroup,
    maybe(simpleProperty),
  ),
  holding(
    'figure',
    attributes('id', 'size'),
    maybe(image),
    maybe(element('figcaption', nothing, styledText)),
  ),
  image,
  holding('table', maybe(attributes('id', 'header')), many(spaced(row), 3, 1)),
  holding(
    'Table',
    pick(' numRows="2" numCols="1"', ' numRows="1" numCols="1" header="true"'),
    textGroup,
  ),
  holding(
    'extension',
    pick(' type="edX:multipleChoiceQuestion"'),
    holding('problem', nothing, response),
  ),
);

function nodeTo(depth: number): Xml {
  if (depth <= 1) return leaf;
  const inner = nodeTo(depth - 1);
  const range = pick(' for="[0,100]"', ' from="0" to="100"', ' for="1" from=""');
  const property = fc.oneof(
    simpleProperty,
    holding('solution', nothing, inner),
    holding('scoreActions', nothing, many(holding('scoreAction', range, inner), 2)),
  );
  const name = pick('Module', 'Page', 'Question', 'MCAnswer', 'QuestionBank', 'Excerpt', 'hr');
  return fc.oneof(leaf, holding(name, nodeAttributes, many(spaced(inner)), maybe(property)));
}
const node = nodeTo(3);

const prolog = pick(
  '',
  '\ufeff',
  '<?xml version="1.0" encoding="utf-8"?>',
  '\n<?xml version="1.0"?>\n<!DOCTYPE x>',
);

export const randomModule: Xml = joined(
  prolog,
  spaced(fc.oneof(holding('ObojoboDraftDoc', attributes('version'), node), node)),
);
