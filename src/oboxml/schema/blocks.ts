import { alignment, BLOCKS, LIST_TYPE } from './common.ts';
import {
  ADDRESS,
  BOOLEAN,
  type Definition,
  IGNORED,
  integer,
  listOf,
  number,
  oneOf,
  oneOfAnyCase,
  oneOrMore,
  optional,
  required,
  TEXT,
} from './define.ts';
import type { Part } from './types.ts';

const TEXT_GROUP: Part = { key: 'textGroup', required: true };
const OPTIONAL_TEXT_GROUP: Part = { key: 'textGroup' };
const MISPLACED_ITEM_ATTRIBUTES = { align: IGNORED, indent: IGNORED, hangingIndent: IGNORED };
const PIXELS = number(0);
const EDGES = ['normal', 'fade', 'jagged'];

const BODY_STYLE = oneOf([
  'none',
  'filled-box',
  'bordered-box',
  'card',
  'white-paper',
  'modern-paper',
  'light-yellow-paper',
  'dark-yellow-paper',
  'aged-paper',
  'modern-text-file',
  'retro-text-file',
  'command-line',
  'term-white',
  'term-green',
  'term-orange',
  'term-c64',
  'callout-try-it',
  'callout-practice',
  'callout-do-this',
  'callout-example',
  'callout-hint',
]);

const FONT = oneOf([
  'sans',
  'serif',
  'monospace',
  'times-new-roman',
  'georgia',
  'helvetica',
  'courier',
  'palatino',
]);

export const BLOCK_DEFINITIONS = {
  Text: {
    help: 'Paragraphs, one for each item. `<p>` is the short way to write one.',
    attributes: MISPLACED_ITEM_ATTRIBUTES,
    parts: [TEXT_GROUP],
  },
  Heading: {
    help: 'A heading, made of the first item. `<h1>` to `<h6>` are the short way.',
    attributes: {
      headingLevel: optional(integer(1, 6), 'Its rank. Levels 1 and 2 appear in the menu.', '1'),
      align: alignment('left'),
    },
    parts: [TEXT_GROUP],
  },
  List: {
    help: 'A list with bullets or numbers. `<ul>` and `<ol>` are the short way.',
    attributes: {
      spacing: optional(
        oneOfAnyCase(['compact', 'moderate', 'generous']),
        'The room between items.',
        'compact',
      ),
      type: { type: LIST_TYPE, help: 'Obojobo reads this only in `<listStyles>`.', silent: true },
    },
    parts: [TEXT_GROUP, { key: 'listStyles' }],
  },
  Code: {
    help: 'Lines in a fixed-width font, one for each item. `<pre>` is the short way.',
    attributes: MISPLACED_ITEM_ATTRIBUTES,
    parts: [TEXT_GROUP],
  },
  Break: {
    help: 'A line across the page. `<hr/>` is the short way.',
    attributes: { width: optional(oneOfAnyCase(['normal', 'large']), 'Its length.', 'normal') },
  },
  Figure: {
    help: 'An image, with its first item as the caption. `<figure>` is the short way.',
    attributes: {
      url: required(ADDRESS, 'The image’s web address, or its UUID on an Obojobo server.'),
      alt: optional(TEXT, 'What the image shows, for learners who cannot see it.'),
      size: optional(
        oneOfAnyCase({
          small: 'At most 18em wide.',
          medium: 'As wide as the text.',
          large: 'As wide as the page.',
          custom: 'As `width` and `height` say, or else the image’s own size.',
        }),
        'How big the image is drawn.',
        'small',
      ),
      width: optional(PIXELS, 'The width in pixels, when `size` is `custom`.'),
      height: optional(PIXELS, 'The height in pixels, when `size` is `custom`.'),
      captionWidth: optional(
        oneOfAnyCase(['image-width', 'text-width']),
        'How wide the caption of a small or custom image runs.',
        'image-width',
      ),
    },
    parts: [OPTIONAL_TEXT_GROUP],
  },
  Table: {
    help: 'A grid that its items fill row by row. `<table>` is the easier way.',
    attributes: {
      numRows: required(integer(1), 'The number of rows, counting the header.'),
      numCols: required(integer(1), 'The number of columns.'),
      header: optional(BOOLEAN, 'Whether the first row names the columns.', 'true'),
      display: optional(
        oneOfAnyCase({ fixed: 'All equally wide.', auto: 'As wide as their content.' }),
        'How wide the columns are.',
        'fixed',
      ),
    },
    parts: [TEXT_GROUP],
  },
  MathEquation: {
    help: 'A formula on a line of its own. Inside a sentence, use `<latex>`.',
    attributes: {
      latex: required({ kind: 'latex' }, 'The formula, in LaTeX.'),
      alt: optional(TEXT, 'The formula in words, for screen readers.'),
      label: optional(TEXT, 'A number or name to show beside it.'),
      align: alignment('center'),
      size: optional(number(0.1, 20), 'Its size, as a multiple of the text’s.', '1'),
    },
  },
  HTML: {
    help: 'HTML of your own, for what no other component can show.',
    attributes: {
      html: required({ kind: 'html' }, 'The markup. Elements of class `latex` are typeset.'),
      align: alignment('left'),
    },
  },
  IFrame: {
    help: 'Another web page or a media player, shown inside this page.',
    attributes: {
      src: required(ADDRESS, 'The address to show.'),
      title: optional(TEXT, 'What the cover says before it is loaded.'),
      type: optional(
        oneOfAnyCase({
          media: 'No border, scaled to fit, with a reload button.',
          webpage: 'A border, scroll bars and all the controls.',
        }),
        'Sets the defaults of `border`, `fit` and `controls`.',
        'media',
      ),
      sizing: optional(
        oneOf({
          fixed: 'As `width` says.',
          'text-width': '722 pixels, like the text.',
          'max-width': '835 pixels.',
        }),
        'How its width is chosen.',
        'fixed',
      ),
      width: optional(PIXELS, 'The width in pixels.', '640'),
      height: optional(PIXELS, 'The height in pixels.', '480'),
      initialZoom: optional(number(0), 'The magnification at first: 1.5 is 150%.', '1'),
      autoload: optional(BOOLEAN, 'Loads it without waiting for a click.', 'false'),
      border: optional(BOOLEAN, 'Draws a line around it.'),
      fit: optional(oneOfAnyCase(['scale', 'scroll']), 'What happens when it is too wide.'),
      controls: optional(listOf(['reload', 'zoom', 'new-window']), 'The buttons under it.'),
    },
  },
  YouTube: {
    help: 'A YouTube video.',
    attributes: {
      videoId: required(TEXT, 'What follows `v=` in the video’s address.'),
      startTime: optional(number(0), 'The second at which to begin.'),
      endTime: optional(number(0), 'The second at which to stop.'),
    },
  },
  Materia: {
    help: 'A game from a Materia server, with its first item as the caption.',
    attributes: {
      src: required(ADDRESS, 'The game’s address.'),
      width: optional(PIXELS, 'The width in pixels, from 100.', '800'),
      height: optional(PIXELS, 'The height in pixels, from 100.', '600'),
      widgetEngine: optional(TEXT, 'The name of the kind of game.'),
      icon: optional(ADDRESS, 'The address of its icon.'),
    },
    parts: [OPTIONAL_TEXT_GROUP],
  },
  Excerpt: {
    help: 'A box that sets a quotation or a sample apart from the text.',
    attributes: {
      citation: optional(
        TEXT,
        'The source, shown underneath. Obojobo’s editor needs it, if only empty.',
      ),
      bodyStyle: optional(BODY_STYLE, 'What the box looks like.', 'filled-box'),
      font: optional(FONT, 'The typeface.', 'sans'),
      width: optional(oneOf(['large', 'medium', 'small', 'tiny']), 'The box’s width.', 'medium'),
      fontSize: optional(oneOf(['smaller', 'regular', 'larger']), 'The text’s size.', 'smaller'),
      lineHeight: optional(
        oneOf(['compact', 'moderate', 'generous']),
        'The room between lines.',
        'moderate',
      ),
      topEdge: optional(oneOf([...EDGES, 'bookmark']), 'How the box begins.', 'normal'),
      bottomEdge: optional(oneOf(EDGES), 'How the box ends.', 'normal'),
      effect: optional(BOOLEAN, 'Adds grain, shadow or glow, to suit the style.', 'false'),
    },
    children: [oneOrMore(...BLOCKS, 'Question', 'QuestionBank')],
  },
  ActionButton: {
    help: 'A button that runs the actions of its `onClick` trigger.',
    attributes: {
      label: optional(TEXT, 'The words on it. Required, unless a `<textGroup>` gives them.'),
      align: alignment('center'),
    },
    parts: [OPTIONAL_TEXT_GROUP],
  },
} satisfies Record<string, Definition>;
