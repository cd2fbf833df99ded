import type { Diagnostic } from '../../base/diagnostic.ts';
import { LIMITS, limitExceeded } from '../../base/limits.ts';
import { quote } from '../../base/wording.ts';
import { isXmlText } from '../../xml/characters.ts';
import { attributeOf, dataOf, extensionOf, tableOffsetOf, tagOf } from '../document.ts';
import type { TokenSource, WbxmlDocument } from '../document.ts';
import type { Tag } from '../language.ts';
import { OWN_LIMITS, pastLimit } from '../limits.ts';
import { hex } from '../notation.ts';
import { NO_LANGUAGE } from '../registry.ts';
import { isCleanText } from '../text.ts';
import { Code, Flag, HAS_ATTRIBUTES, HAS_CONTENT, Kind, TAG_BITS } from '../tokens.ts';
import { toAttributeName, toTargetName } from '../xml-names.ts';
import type { Budget } from './budget.ts';
import { badOffset } from './header.ts';
import { Fault } from './reader.ts';

const UNKNOWN_TOKEN = 'unknown-token';

export type DecodeNested = (
  bytes: Uint8Array,
  languages: readonly string[],
  budget: Budget,
) => { document: WbxmlDocument; diagnostics: Diagnostic[] } | undefined;

interface CheckerSettings {
  readonly budget: Budget;
  readonly decodeNested: DecodeNested;
  /** The object API has no names for unknown tokens, and no need for XML's rules. */
  readonly isForObjects?: boolean;
}

/**
 * Goes through tokens once their language is known: it warns of what cannot be shown faithfully,
 * opens nested documents, and enforces the limit on expanded text.
 */
export class Checker {
  /** The first `#depth` of them are open. */
  readonly #open: Tag[] = [];
  #depth = 0;
  readonly #source: TokenSource;
  readonly #settings: CheckerSettings;
  #warnings: Diagnostic[] = [];
  #warningCount = 0;
  readonly #attributeNames = new Set<string>();
  #attributeCount = 0;
  #valueLength = 0;
  #isInInstruction = false;
  /** The lengths of table strings that are known to be clean. */
  readonly #cleanLengths = new Map<number, number>();

  constructor(source: TokenSource, settings: CheckerSettings) {
    this.#source = source;
    this.#settings = settings;
  }

  /**
   * Checks the source's tokens from `first` on. At a fault it drops them from that one on. At a
   * limit it drops all of the body that is in hand, since even the part below a limit is huge.
   */
  check(first = 0): Fault | undefined {
    const { tokens, nested } = this.#source;
    let token = this.#passSound(first);
    try {
      for (; token < tokens.count; token = this.#passSound(token + 1)) this.#checkToken(token);
      return undefined;
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      const isRefusal = thrown.rule === 'limit-exceeded';
      tokens.count = isRefusal ? tokens.kind.findIndex((kind) => kind > Kind.TableEntry) : token;
      if (isRefusal) nested.clear();
      return thrown;
    }
  }

  /** The fast lane: passes known tags, ENDs, switches and ASCII, and returns where it stopped. */
  #passSound(from: number): number {
    const { tokens, language } = this.#source;
    const { count, kind: kinds, code: codes, flags, operand, tagPage } = tokens;
    const open = this.#open;
    const { budget } = this.#settings;
    const foreignBits = language.rules.isBare ? HAS_ATTRIBUTES : 0;
    let { text } = budget;
    let depth = this.#depth;
    let token = from;
    for (; token < count; token++) {
      const kind = kinds[token];
      if (kind === Kind.Tag) {
        const code = codes[token] ?? 0;
        const tag = language.tagAt(tagPage[token] ?? 0, code & TAG_BITS);
        if (!tag.isKnown || code & foreignBits) break;
        if (code & HAS_CONTENT) open[depth++] = tag;
      } else if (kind === Kind.End) {
        depth--;
      } else if (kind === Kind.InlineString) {
        const length = operand[token] ?? 0;
        if ((flags[token] ?? 0) & ~Flag.HasMarkup || length > text) break;
        text -= length;
      } else if (kind !== Kind.SwitchPage) {
        break;
      }
    }
    budget.text = text;
    this.#depth = depth;
    return token;
  }

  /** The elements open after the last token checked, outermost first. */
  get open(): Tag[] {
    return this.#open.slice(0, this.#depth);
  }

  takeWarnings(): Diagnostic[] {
    const warnings = this.#warnings;
    this.#warnings = [];
    return warnings;
  }

  #checkToken(token: number): void {
    const { tokens } = this.#source;
    const kind = tokens.kind[token];
    if (kind === Kind.Tag) this.#checkTag(token);
    else if (kind === Kind.InlineString) this.#checkString(token);
    else if (kind === Kind.TableString) this.#checkReference(token);
    else if (kind === Kind.AttributeStart || kind === Kind.AttributeValue) {
      this.#checkAttribute(token);
    } else if (kind === Kind.Opaque) this.#checkOpaque(token);
    else if (kind === Kind.Extension) this.#checkExtension(token);
    else if (kind === Kind.Entity) this.#checkEntity(token);
    else if (kind === Kind.Instruction) this.#isInInstruction = true;
    else if (kind === Kind.EndAttributes) {
      this.#isInInstruction = false;
      this.#attributeNames.clear();
      this.#attributeCount = 0;
    }
  }

  /** One past the bound is kept, so that the list can say that it was cut. */
  get #isFlooded(): boolean {
    return this.#warningCount > LIMITS.diagnostics;
  }

  #add(diagnostic: Diagnostic): void {
    if (this.#isFlooded) return;
    this.#warningCount++;
    this.#warnings.push(diagnostic);
  }

  #warn(token: number, rule: string, message: string): void {
    const { tokens } = this.#source;
    this.#add({
      rule,
      severity: 'warning',
      message,
      from: tokens.from(token),
      to: tokens.to(token),
    });
  }

  #fault(token: number, { rule, message }: Pick<Diagnostic, 'rule' | 'message'>): Fault {
    const { tokens } = this.#source;
    return new Fault(rule, message, tokens.from(token), tokens.to(token));
  }

  #spend(token: number, length: number): void {
    this.#settings.budget.text -= length;
    if (this.#settings.budget.text < 0) throw this.#fault(token, limitExceeded('wbxmlText'));
    if (this.#attributeCount === 0) return;
    this.#valueLength += length;
    if (this.#valueLength > OWN_LIMITS.value) throw this.#fault(token, pastLimit('value'));
  }

  #unknown(token: number, what: string, page: number, name: string): void {
    if (this.#isFlooded && !this.#settings.isForObjects) return;
    const { language } = this.#source;
    const owner = language === NO_LANGUAGE ? 'No language was found' : language.title;
    const missing = language.definition.pages[page] ? 'no such token' : `no page 0x${hex(page)}`;
    const reason = language === NO_LANGUAGE ? owner : `${owner}: there is ${missing}`;
    const message = `Unknown ${what} on page 0x${hex(page)} (${reason}).`;
    if (this.#settings.isForObjects) throw this.#fault(token, { rule: UNKNOWN_TOKEN, message });
    this.#warn(token, UNKNOWN_TOKEN, `${message} It is shown as ${name}.`);
  }

  #checkName(token: number, name: string, xmlName: string): void {
    // A repair can make a name seven times as long.
    this.#spend(token, Math.max(xmlName.length - name.length, 0));
    if (name === xmlName || this.#settings.isForObjects || this.#isFlooded) return;
    this.#warn(
      token,
      'invalid-name',
      `XML does not allow the name ${quote(name)}. It is shown as ${quote(xmlName)}.`,
    );
  }

  #foreign(token: number, what: string): void {
    const message = `${this.#source.language.title} has no ${what}. This byte may have been changed.`;
    this.#warn(token, 'not-in-language', message);
  }

  #checkTag(token: number): void {
    const { tokens, language } = this.#source;
    const code = tokens.code[token] ?? 0;
    const tag = tagOf(this.#source, token);
    if (code & HAS_ATTRIBUTES && language.rules.isBare) this.#foreign(token, 'attributes');
    if (tag.token === Code.Literal) {
      this.#checkReference(token);
      this.#checkName(token, tag.name, tag.xmlName);
    } else if (!tag.isKnown) {
      this.#unknown(token, `tag 0x${hex(tag.token)}`, tag.page, tag.name);
    }
    if (code & HAS_CONTENT) this.#open[this.#depth++] = tag;
  }

  #checkAttribute(token: number): void {
    const { tokens, language } = this.#source;
    const code = tokens.code[token] ?? 0;
    const isStart = tokens.kind[token] === Kind.AttributeStart;
    if (isStart) this.#valueLength = 0;
    const { name, text } = attributeOf(this.#source, token);
    if (code === Code.Literal) {
      this.#checkReference(token);
      const xmlName = this.#isInInstruction ? toTargetName(name) : toAttributeName(name);
      this.#checkName(token, name, xmlName);
    } else {
      const { isKnown, page } = language.attributeAt(tokens.attributePage[token] ?? 0, code);
      const what = code < 0x80 ? 'attribute' : 'attribute value';
      if (!isKnown) this.#unknown(token, `${what} 0x${hex(code)}`, page, name || text);
      this.#spend(token, name.length + text.length);
    }
    if (isStart) this.#countAttribute(token, name);
  }

  #countAttribute(token: number, name: string): void {
    if (++this.#attributeCount > OWN_LIMITS.attributes) {
      throw this.#fault(token, pastLimit('attributes'));
    }
    if (this.#isFlooded) return;
    if (this.#attributeNames.has(name)) {
      const message = `This element already has an attribute ${quote(name)}. A number is added to this one's name.`;
      this.#warn(token, 'repeated-attribute', message);
    }
    this.#attributeNames.add(name);
  }

  #checkString(token: number): void {
    const { tokens, bytes, charset } = this.#source;
    const length = tokens.operand[token] ?? 0;
    this.#spend(token, length);
    if (this.#isInInstruction) {
      this.#checkInstructionText(token, charset.decode(dataOf(this.#source, token)));
    }
    if (!((tokens.flags[token] ?? 0) & Flag.NeedsDecoding)) return;
    const from = tokens.from(token) + 1;
    if (isCleanText(bytes, from, from + length, charset)) return;
    tokens.flags[token] = (tokens.flags[token] ?? 0) | Flag.HasBadText;
    if (!this.#isFlooded) this.#badText(token, dataOf(this.#source, token));
  }

  #checkInstructionText(token: number, text: string): void {
    if (!text.includes('?>') || this.#settings.isForObjects) return;
    this.#warn(
      token,
      'bad-text',
      'A processing instruction cannot hold "?>". XML output has "? >" there.',
    );
  }

  #checkReference(token: number): void {
    const { tokens, table, charset } = this.#source;
    const offset = tokens.operand[token] ?? 0;
    const known = this.#cleanLengths.get(offset);
    const length = known ?? table.lengthAt(offset);
    this.#spend(token, length);
    if (known !== undefined || this.#isFlooded) return;
    if (!isCleanText(table.bytes, offset, offset + length, charset)) {
      this.#badText(token, table.bytesAt(offset));
    } else if (this.#cleanLengths.size < 0x10000) this.#cleanLengths.set(offset, length);
  }

  #badText(token: number, bytes: Uint8Array): void {
    const { charset } = this.#source;
    if (charset.isValid(bytes)) this.#forbiddenText(token, 'This string has characters');
    else {
      this.#warn(
        token,
        'bad-text',
        `This string is not valid ${charset.name}. The bad bytes are shown as U+FFFD.`,
      );
    }
  }

  #forbiddenText(token: number, subject: string): void {
    if (this.#settings.isForObjects) return;
    this.#warn(token, 'bad-text', `${subject} that XML forbids. XML output has U+FFFD there.`);
  }

  #checkEntity(token: number): void {
    if (isXmlText(String.fromCodePoint(this.#source.tokens.operand[token] ?? 0))) return;
    this.#forbiddenText(token, 'This entity is a character');
  }

  #checkOpaque(token: number): void {
    const { tokens, language, nested } = this.#source;
    const { budget, decodeNested } = this.#settings;
    const parent = this.#open[this.#depth - 1];
    const isContent = parent && !((tokens.flags[token] ?? 0) & Flag.InAttributes);
    const candidates = isContent ? language.rules.nestedLanguages?.(parent) : undefined;
    const inner = candidates && decodeNested(dataOf(this.#source, token), candidates, budget);
    const length = tokens.operand[token] ?? 0;
    this.#spend(token, inner ? 0 : length);
    if (!inner) return;

    const start = tokens.to(token) - length;
    for (const found of inner.diagnostics) {
      if (found.rule === UNKNOWN_TOKEN && this.#settings.isForObjects) {
        throw this.#fault(token, found);
      }
      this.#add({ ...found, from: start + found.from, to: start + found.to });
    }
    nested.set(token, inner.document);
  }

  #checkExtension(token: number): void {
    const source = this.#source;
    const { tokens, table, language } = source;
    const extension = extensionOf(source, token);
    const offset = tableOffsetOf(source, token);
    if (offset !== undefined && offset >= table.bytes.length) {
      throw badOffset(offset, table, tokens.from(token), tokens.to(token));
    }
    if (language.rules.isBare) this.#foreign(token, 'extension tokens');
    if (offset !== undefined) this.#checkReference(token);
    else if (typeof extension.operand === 'string') this.#checkString(token);

    const text = language.rules.showExtension?.(extension, source);
    if (text !== undefined) {
      if (offset === undefined) this.#spend(token, text.length);
    } else if ((tokens.flags[token] ?? 0) & Flag.InAttributes) {
      const message = `Extension 0x${hex(extension.code)} has no meaning in an attribute's value, and is left out.`;
      this.#warn(token, 'extension-left-out', message);
    } else if (typeof extension.operand === 'string') {
      this.#checkInstructionText(token, extension.operand);
    } else if (extension.code === Code.ExtensionNumber && language.extensionValues.size > 0) {
      this.#warn(
        token,
        UNKNOWN_TOKEN,
        `${language.title} has no value number ${extension.operand}.`,
      );
    }
  }
}
