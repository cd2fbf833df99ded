// Word's automatic numbers stand nowhere in the text. This counts them as Word does.
import { DEEPEST_LEVEL, type Numbering, type NumberType } from '../html/lists.ts';
import { attributeOf, childNamed, type Element, elementsIn, localName } from '../html/tree.ts';
import { setting, type Styles, valueOf } from './styles.ts';

const NUMBER_TYPES = new Map<string | undefined, NumberType>([
  ['lowerLetter', 'a'],
  ['upperLetter', 'A'],
  ['lowerRoman', 'i'],
  ['upperRoman', 'I'],
]);

function byAttribute(
  parent: Element | undefined,
  name: string,
  key: string,
): Map<string | undefined, Element> {
  const children = elementsIn(parent).filter((child) => localName(child) === name);
  return new Map(children.map((child) => [attributeOf(child, key), child]));
}

export class Lists {
  readonly #styles: Styles;
  readonly #lists: ReadonlyMap<string | undefined, Element>;
  readonly #definitions: ReadonlyMap<string | undefined, Element>;
  /** The latest number on each level. Lists with one definition count on from each other. */
  readonly #counters = new Map<Element | undefined, (number | undefined)[]>();
  readonly #usedOverrides = new Set<Element>();

  constructor(part: Element | undefined, styles: Styles) {
    this.#styles = styles;
    this.#lists = byAttribute(part, 'num', 'numId');
    this.#definitions = byAttribute(part, 'abstractnum', 'abstractNumId');
  }

  /** The level and number of a paragraph that shows a marker. Call it for each, in order. */
  next(paragraph: Element): { level: number; numbering?: Numbering } | undefined {
    const references = this.#styles
      .properties(paragraph, 'p')
      .map((one) => childNamed(one, 'numpr'));
    const list = this.#lists.get(attributeOf(setting(references, 'numid'), 'val') ?? '');
    if (!list) return undefined;
    const levelId = attributeOf(setting(references, 'ilvl'), 'val') ?? '0';
    const level = Math.min(Math.max(Number.parseInt(levelId) || 0, 0), DEEPEST_LEVEL);

    const definition = this.#definitionOf(list);
    const override = byAttribute(list, 'lvloverride', 'ilvl').get(levelId);
    const format =
      childNamed(override, 'lvl') ?? byAttribute(definition, 'lvl', 'ilvl').get(levelId);
    const kind = valueOf(format, 'numfmt');
    // pandoc gives the later paragraphs of an item a blank bullet.
    if (kind === 'none' || valueOf(format, 'lvltext') === ' ') return undefined;

    const counters = this.#counters.get(definition) ?? [];
    this.#counters.set(definition, counters);
    const restart = valueOf(override, 'startoverride');
    const restarts = override && restart !== undefined && !this.#usedOverrides.has(override);
    if (override) this.#usedOverrides.add(override);
    const before = restarts ? undefined : counters[level];
    const start = Number.parseInt(restart ?? valueOf(format, 'start') ?? '1');
    const number = before === undefined ? start : before + 1;
    counters.length = level;
    counters.push(number);

    if (!format || kind === 'bullet') return { level };
    return { level, numbering: { type: NUMBER_TYPES.get(kind) ?? '1', number } };
  }

  /** A definition may only point to a style, whose list has the real one. */
  #definitionOf(list: Element): Element | undefined {
    const own = this.#definitions.get(valueOf(list, 'abstractnumid') ?? '');
    const [style] = this.#styles.chain(valueOf(own, 'numstylelink'));
    const linked = this.#lists.get(
      valueOf(childNamed(childNamed(style, 'ppr'), 'numpr'), 'numid') ?? '',
    );
    return linked ? this.#definitions.get(valueOf(linked, 'abstractnumid') ?? '') : own;
  }
}
