import { lastAtMost } from '../../base/search.ts';
import { tokenAt, type WbxmlDocument } from '../../module-wbxml/index.ts';
import { TARGETS } from '../../module-wbxml/notation.ts';
import { Flag, Kind, isPiece } from '../../wbxml/tokens.ts';

/**
 * The rows of the tree, and which of them are folded. A row is the header, the string table or one
 * of its entries, an element (with its text, if it holds nothing else), a run of text between
 * elements, an instruction, or bytes that were not decoded.
 *
 * A *node* is a row's number among all rows; an *index* is its place among those that are shown.
 */
export class Tree {
  /** For each node: its first token, its parent node or -1, and one past its last descendant. */
  readonly token: Int32Array;
  readonly parent: Int32Array;
  readonly end: Int32Array;
  /** For each token: the node that it is shown in. */
  readonly nodeOf: Int32Array;
  readonly #isFolded: Uint8Array;
  readonly #document: WbxmlDocument;
  #count = 0;
  #wasFolded = false;
  #shown = new Int32Array(0);

  constructor(document: WbxmlDocument) {
    const { count } = document.tokens;
    this.#document = document;
    this.token = new Int32Array(count);
    this.parent = new Int32Array(count);
    this.end = new Int32Array(count);
    this.nodeOf = new Int32Array(count);
    this.#isFolded = new Uint8Array(count);
    this.#build(document);
    this.#layOut();
  }

  get length(): number {
    return this.#shown.length;
  }

  nodeAt(index: number): number | undefined {
    return this.#shown[index];
  }

  /** The index of a node, or of the folded row that hides it. */
  indexOf(node: number): number {
    return lastAtMost(this.#shown, node);
  }

  hasChildren(node: number): boolean {
    return (this.end[node] ?? 0) > node + 1;
  }

  isExpanded(node: number): boolean | undefined {
    return this.hasChildren(node) ? !this.#isFolded[node] : undefined;
  }

  /** From the top down, without the node itself. */
  ancestors(node: number): number[] {
    const ancestors: number[] = [];
    for (let above = this.parent[node] ?? -1; above >= 0; above = this.parent[above] ?? -1) {
      ancestors.push(above);
    }
    return ancestors.reverse();
  }

  fold(node: number, isFolded: boolean): void {
    this.#isFolded[node] = Number(isFolded);
    this.#wasFolded = true;
    this.#layOut();
  }

  /** Folding all leaves the root open, since one row alone says nothing. */
  foldAll(isFolded: boolean, root: number | undefined): void {
    this.#isFolded.fill(Number(isFolded));
    this.fold(root ?? 0, false);
  }

  reveal(node: number): void {
    const folded = this.ancestors(node).filter((above) => this.#isFolded[above]);
    for (const above of folded) this.#isFolded[above] = 0;
    if (folded.length > 0) this.#layOut();
  }

  /** Takes over the folds of an earlier version: a row is the same one if its path by name is. */
  foldLike(earlier: Tree): void {
    if (!earlier.#wasFolded) return;
    const pairs: [number, number][] = [[-1, -1]];
    for (const [node, earlierNode] of pairs) {
      const earlierBranches = earlier.#branches(earlierNode);
      for (const [key, branch] of this.#branches(node)) {
        const match = earlierBranches.get(key);
        if (match === undefined) continue;
        this.#isFolded[branch] = earlier.#isFolded[match] ?? 0;
        pairs.push([branch, match]);
      }
    }
    this.#wasFolded = true;
    this.#layOut();
  }

  /** A node's children that can be folded, by their name and their number among those of that name. */
  #branches(parent: number): Map<string, number> {
    const branches = new Map<string, number>();
    const counts = new Map<string, number>();
    const end = this.end[parent] ?? this.#count;
    for (let node = parent + 1; node < end; node = this.end[node] ?? end) {
      if (!this.hasChildren(node)) continue;
      const { name = '' } = tokenAt(this.#document, this.token[node] ?? 0);
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      branches.set(`${count} ${name}`, node);
    }
    return branches;
  }

  #add(token: number, parent: number): number {
    const node = this.#count++;
    this.token[node] = token;
    this.parent[node] = parent;
    return node;
  }

  #build(document: WbxmlDocument): void {
    const { tokens, structure, table } = document;
    const { nodeOf } = this;
    let tableNode = -1;
    /** The open element has child elements, so its text needs rows of its own. */
    const isMixed = new Uint8Array(tokens.count);

    for (let token = 0; token < tokens.count; token++) {
      const kind = tokens.kind[token] ?? Kind.Unread;
      const owner = structure.parent[token] ?? -1;
      const around = owner < 0 ? -1 : (nodeOf[owner] ?? -1);
      const isContent = !((tokens.flags[token] ?? 0) & Flag.InAttributes);
      let node = around < 0 ? this.#count - 1 : around;

      if (kind === Kind.Tag || (kind === Kind.Instruction && !isBlankLine(document, token))) {
        node = this.#add(token, around);
        isMixed[token] = Number(hasChildNode(document, token));
        // A page switch is written for the tag after it.
        for (let before = token - 1; tokens.kind[before] === Kind.SwitchPage; before--) {
          nodeOf[before] = node;
        }
      } else if (isPiece(kind) && isContent && isMixed[owner]) {
        const continuesText = isPiece(tokens.kind[token - 1] ?? 0);
        node = continuesText ? this.#count - 1 : this.#add(token, around);
      } else if (kind === Kind.TableLength && table.bytes.length > 0) {
        node = tableNode = this.#add(token, -1);
        this.#isFolded[node] = 1;
      } else if (kind === Kind.TableEntry) {
        node = this.#add(token, tableNode);
      } else if (kind === Kind.Version || kind >= Kind.Trailing) {
        node = this.#add(token, -1);
      }
      nodeOf[token] = node;
    }

    for (let node = this.#count - 1; node >= 0; node--) {
      const end = (this.end[node] ||= node + 1);
      const parent = this.parent[node] ?? -1;
      if (parent >= 0) this.end[parent] ||= end;
    }
  }

  #layOut(): void {
    const shown = new Int32Array(this.#count);
    let length = 0;
    for (let node = 0; node < this.#count;) {
      shown[length++] = node;
      node = this.#isFolded[node] ? (this.end[node] ?? this.#count) : node + 1;
    }
    this.#shown = shown.subarray(0, length);
  }
}

/** An encoded module's blank lines are only layout, so their bytes go with the row around them. */
function isBlankLine(document: WbxmlDocument, instruction: number): boolean {
  const isInElement = (document.structure.parent[instruction] ?? -1) >= 0;
  return isInElement && tokenAt(document, instruction).name === TARGETS.blankLine;
}

function hasChildNode({ tokens, structure }: WbxmlDocument, tag: number): boolean {
  const end = structure.end[tag] ?? 0;
  for (let token = tag + 1; token < end; token++) {
    if (tokens.kind[token] === Kind.Tag || tokens.kind[token] === Kind.Instruction) return true;
  }
  return false;
}
