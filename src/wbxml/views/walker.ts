import { TEXT_SLICE, TextBuilder } from '../../base/text-builder.ts';
import { UTF_8 } from '../charsets.ts';
import { findTextHolders } from '../decode/structure.ts';
import { attributeOf, dataOf, extensionOf, tagOf } from '../document.ts';
import type { TokenSource, WbxmlDocument } from '../document.ts';
import type { Tag } from '../language.ts';
import { Flag, HAS_ATTRIBUTES, HAS_CONTENT, Kind, isPiece } from '../tokens.ts';
import type { Attribute, Content, TreeHandler } from './handler.ts';
import { AsciiWindow, contentPiece, storedText, valuePiece } from './pieces.ts';

const NO_ATTRIBUTES: readonly Attribute[] = [];
const TOKENS_AT_A_TIME = 0x4000;

/** A start tag, or without `tag` an instruction, whose attributes are still being read. */
interface Pending {
  readonly tag: Tag | undefined;
  readonly content: Content;
  readonly token: number;
  readonly attributes: Attribute[];
  current?: { readonly name: string; readonly token: number };
}

interface WalkOptions {
  /** From `findTextHolders`, for the tokens that are walked. Without it, any element may hold text. */
  readonly holdsText?: Uint8Array;
  /** The token that `holdsText` starts at. */
  readonly first?: number;
  /** In a nested document: the opaque token that holds it. */
  readonly outerToken?: number;
}

/**
 * Turns checked tokens into calls to a handler, by the rules of their language. It never looks
 * ahead, so a stream can give it tokens as they arrive.
 */
export class Walker {
  readonly #source: TokenSource;
  readonly #handler: TreeHandler;
  readonly #holdsText: Uint8Array | undefined;
  readonly #outerToken: number | undefined;
  readonly #open: Tag[] = [];
  readonly #ascii = new AsciiWindow();
  readonly #value = new TextBuilder();
  readonly #first: number;
  #pending: Pending | undefined;
  /** While the pieces of an element that the language rewrites are joined: the first one's token. */
  #joinedFrom: number | undefined;
  #isJoining = false;

  constructor(
    source: TokenSource,
    handler: TreeHandler,
    { holdsText, first = 0, outerToken }: WalkOptions = {},
  ) {
    this.#source = source;
    this.#holdsText = holdsText;
    this.#first = first;
    this.#handler = handler;
    this.#outerToken = outerToken;
  }

  walk(from: number, to: number): void {
    const { bytes, tokens } = this.#source;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#ascii.reset();
    for (let token = from; token < to; token++) {
      const kind = tokens.kind[token] ?? 0;
      if (this.#pending) this.#inList(this.#pending, kind, token);
      else if (kind === Kind.Tag) this.#tag(token);
      else if (kind === Kind.End) this.#end(this.#outerToken ?? token);
      else if (kind === Kind.InlineString) this.#string(token, view);
      else if (isPiece(kind)) this.#piece(token);
      else if (kind === Kind.Instruction) this.#beginList(undefined, 'none', token);
    }
  }

  /** Closes whatever a fault left open. */
  finish(): void {
    if (this.#pending) this.#endList(this.#pending);
    while (this.#open.length > 0) this.#end(-1);
  }

  #tag(token: number): void {
    const { tokens, language } = this.#source;
    const code = tokens.code[token] ?? 0;
    const tag = tagOf(this.#source, token);
    let content: Content = 'none';
    if (code & HAS_CONTENT) {
      const holdsNoText =
        this.#holdsText?.[token - this.#first] === 0 && !language.rules.isFlow?.(tag);
      content = holdsNoText ? 'elements' : 'any';
    }
    if (code & HAS_ATTRIBUTES) this.#beginList(tag, content, token);
    else this.#start(tag, NO_ATTRIBUTES, content, this.#outerToken ?? token);
  }

  #start(tag: Tag, attributes: readonly Attribute[], content: Content, token: number): void {
    if (this.#isJoining) this.#endJoining();
    this.#handler.startElement(tag, attributes, content, token);
    if (content === 'none') {
      this.#handler.endElement(-1);
    } else {
      this.#open.push(tag);
      this.#isJoining = this.#source.language.rules.rewriting?.appliesTo(tag) === true;
    }
  }

  #end(token: number): void {
    if (this.#isJoining) this.#endJoining();
    this.#open.pop();
    this.#handler.endElement(token);
  }

  #string(token: number, view: DataView): void {
    const { bytes, tokens, charset, language } = this.#source;
    const flags = tokens.flags[token] ?? 0;
    const from = tokens.from(token) + 1;
    const to = from + (tokens.operand[token] ?? 0);
    const isAscii = !(flags & Flag.NeedsDecoding);
    const isUtf8 = isAscii || (charset === UTF_8 && !(flags & Flag.HasBadText));
    if (language.rules.showString) {
      this.#piece(token);
    } else if (isUtf8 && this.#handler.utf8 && !this.#isJoining && to - from <= TEXT_SLICE) {
      this.#handler.utf8(view, from, to, this.#outerToken ?? token, flags === 0);
    } else {
      const text = isAscii ? this.#ascii.slice(bytes, from, to) : storedText(this.#source, token);
      this.#text(text, token, flags === 0);
    }
  }

  #piece(token: number): void {
    const source = this.#source;
    const nested = source.nested.get(token);
    if (nested) return walkDocument(nested, this.#handler, nested.structure.root, token);

    const { text, format } = contentPiece(source, token, this.#open.at(-1));
    // Handlers may want the bytes of opaque data that only happens to read as text.
    const isData = format === 'text' && !this.#isJoining;
    if (text !== undefined && !isData) return this.#text(text, token, false);
    if (this.#isJoining) this.#endJoining();
    if (format) this.#handler.opaque(dataOf(source, token), text, this.#outerToken ?? token);
    else this.#handler.extension(extensionOf(source, token), this.#outerToken ?? token);
  }

  #text(text: string, token: number, isPlain: boolean): void {
    if (this.#isJoining) {
      this.#joinedFrom ??= this.#outerToken ?? token;
      this.#value.add(text);
    } else {
      this.#handler.text(text, this.#outerToken ?? token, isPlain);
    }
  }

  #endJoining(): void {
    this.#isJoining = false;
    if (this.#joinedFrom === undefined) return;
    const text = this.#value.take();
    this.#handler.text(
      this.#source.language.rules.rewriting?.show(text) ?? text,
      this.#joinedFrom,
      false,
    );
    this.#joinedFrom = undefined;
  }

  #beginList(tag: Tag | undefined, content: Content, token: number): void {
    if (this.#isJoining) this.#endJoining();
    this.#pending = { tag, content, token: this.#outerToken ?? token, attributes: [] };
  }

  #inList(pending: Pending, kind: number, token: number): void {
    if (kind === Kind.EndAttributes) {
      this.#endList(pending);
    } else if (kind === Kind.AttributeStart || kind === Kind.AttributeValue) {
      const { name, text } = attributeOf(this.#source, token);
      if (kind === Kind.AttributeStart) {
        this.#endAttribute(pending);
        pending.current = { name, token: this.#outerToken ?? token };
      }
      this.#value.add(text);
    } else if (isPiece(kind)) {
      const name = pending.tag && pending.current?.name;
      this.#value.add(valuePiece(this.#source, token, name).text ?? '');
    }
  }

  #endAttribute({ current, attributes }: Pending): void {
    if (current) {
      attributes.push({ name: current.name, value: this.#value.take(), token: current.token });
    }
  }

  #endList(pending: Pending): void {
    this.#endAttribute(pending);
    this.#pending = undefined;
    const { tag, attributes, content, token } = pending;
    if (tag) this.#start(tag, attributes, content, token);
    else if (attributes[0]) {
      this.#handler.instruction(attributes[0].name, attributes[0].value, token);
    }
  }
}

/** Walks a whole document, or only the element or instruction that starts at `token`. */
export function walkDocument(
  document: WbxmlDocument,
  handler: TreeHandler,
  token?: number,
  outerToken?: number,
): void {
  const from = token ?? 0;
  const to = token === undefined ? document.tokens.count : (document.structure.end[token] ?? from);
  const holdsText = findTextHolders(document.tokens, document.nested, from, to);
  const walker = new Walker(document, handler, { holdsText, first: from, outerToken });
  for (let start = from; start < to && !handler.passedLimit; start += TOKENS_AT_A_TIME) {
    walker.walk(start, Math.min(start + TOKENS_AT_A_TIME, to));
  }
  walker.finish();
}

/** The tag or instruction that a token starts or is inside. Undefined outside the root. */
export function nodeAround(document: WbxmlDocument, token: number | undefined): number | undefined {
  if (token === undefined) return undefined;
  const { structure } = document;
  const node = structure.end[token] ? token : (structure.parent[token] ?? -1);
  return node < 0 ? undefined : node;
}
