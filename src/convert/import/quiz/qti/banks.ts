// The banks of a QTI 1.2 package, from which its quizzes draw.
import type { Element } from '@xmldom/xmldom';
import { LIMITS, limitExceeded } from '../../../../base/limits.ts';
import { Unreadable } from '../../../../base/unreadable.ts';
import { attribute, descendants } from '../elements.ts';

/** The characters of OboXML around a question's own words. */
const SMALLEST_QUESTION = 200;

export class Banks {
  readonly #itemsByBank = new Map<string, Element[]>();
  readonly #itemByName = new Map<string, Element>();
  readonly #drawn = new Set<Element>();
  #copiedSize = 0;

  constructor(banks: readonly Element[]) {
    for (const bank of banks) {
      const ident = attribute(bank, 'ident');
      const items = descendants(bank, 'item');
      this.#itemsByBank.set(ident, items);
      for (const item of items) {
        this.#itemByName.set(`${ident} ${attribute(item, 'ident')}`, item);
        if (item.hasAttribute('label')) this.#itemByName.set(attribute(item, 'label'), item);
      }
    }
  }

  /** All the items of a bank. None if the package does not hold it. */
  drawAll(ident: string): Element[] {
    return this.#draw(this.#itemsByBank.get(ident) ?? []);
  }

  /** The item that Canvas's `bankentry_item` or Brightspace's `itemref` names, if it is here. */
  drawNamedBy(reference: Element): Element[] {
    const name =
      attribute(reference, 'linkrefid') ||
      `${attribute(reference, 'sourcebank_ref')} ${attribute(reference, 'item_ref')}`;
    const item = this.#itemByName.get(name);
    return this.#draw(item ? [item] : []);
  }

  isDrawn(item: Element): boolean {
    return this.#drawn.has(item);
  }

  /** Many groups may draw on one bank, and each gets its own copy of the questions. */
  #draw(items: Element[]): Element[] {
    for (const item of items) {
      this.#drawn.add(item);
      this.#copiedSize += SMALLEST_QUESTION + (item.textContent?.length ?? 0);
      if (this.#copiedSize > LIMITS.xmlSize) throw new Unreadable(limitExceeded('xmlSize'));
    }
    return items;
  }
}
