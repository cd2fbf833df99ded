import type { WbxmlDocument } from '../../wbxml/document.ts';
import { align } from './align.ts';
import { readTree, type TreeNode } from './node-tree.ts';

export interface Difference {
  readonly kind: 'added' | 'removed' | 'changed';
  /** Such as `/Sync/Collections/Collection[2]/SyncKey`. Of what was removed, the path that it had. */
  readonly path: string;
  /** A value in full. For an element with children, the start of what they hold. */
  readonly before?: string;
  readonly after?: string;
  /** The byte at which it is in the second document. For what was removed, that of its parent. */
  readonly offset: number;
}

const LONGEST_OUTLINE = 200;

/** The children that tell one `Add`, `Collection` or `parm` from the next. */
const IDENTIFYING = /(?:Id|ID)$|^@(?:id|name|type)$/;

export interface Compared {
  readonly document: WbxmlDocument;
  readonly httpStatus?: number | undefined;
}

/** The differences of two bodies, after that of the HTTP statuses if both have one. */
export function compareMessages(before: Compared, after: Compared): Difference[] {
  const differences = compareDocuments(before.document, after.document);
  if (!before.httpStatus || !after.httpStatus || before.httpStatus === after.httpStatus) {
    return differences;
  }
  const values = { before: String(before.httpStatus), after: String(after.httpStatus) };
  return [{ kind: 'changed', path: 'HTTP status', ...values, offset: 0 }, ...differences];
}

/** What was added, removed and changed from one document to another, in the order of their trees. */
export function compareDocuments(before: WbxmlDocument, after: WbxmlDocument): Difference[] {
  const comparer = new TreeComparer();
  comparer.compare(readTree(before), readTree(after), '', '');
  return comparer.differences;
}

type Pair = readonly [before: TreeNode | undefined, after: TreeNode | undefined];
type Key = (node: TreeNode) => string | number;

const byName: Key = ({ namespace, name }) => `${namespace} ${name}`;

const byIdentity: Key = (node) =>
  `${byName(node)} ${node.children.find(({ name }) => IDENTIFYING.test(name))?.value}`;

class TreeComparer {
  readonly differences: Difference[] = [];
  /** Equal subtrees get the same number, so that each is read only once. */
  readonly #numbers = new Map<string, number>();
  readonly #numberOf = new Map<TreeNode, number>();

  compare(before: TreeNode, after: TreeNode, pathBefore: string, path: string): void {
    const { differences } = this;
    const { offset } = after;
    if (before.value !== after.value) {
      differences.push({ kind: 'changed', path, before: before.value, after: after.value, offset });
    }

    const [stepsBefore, steps] = [stepsTo(before.children), stepsTo(after.children)];
    const keys = [this.#byContent, byIdentity, byName];
    for (const [old, next] of pairUp(before.children, after.children, keys)) {
      const from = `${pathBefore}/${old && stepsBefore.get(old)}`;
      const to = `${path}/${next && steps.get(next)}`;
      if (old && next) {
        if (this.#byContent(old) !== this.#byContent(next)) this.compare(old, next, from, to);
      } else if (old) {
        differences.push({ kind: 'removed', path: from, before: outline(old), offset });
      } else if (next) {
        differences.push({ kind: 'added', path: to, after: outline(next), offset: next.offset });
      }
    }
  }

  readonly #byContent = (node: TreeNode): number => {
    const known = this.#numberOf.get(node);
    if (known !== undefined) return known;
    const content = `${byName(node)}\0${node.children.map(this.#byContent).join()}\0${node.value}`;
    const number = this.#numbers.get(content) ?? this.#numbers.size;
    this.#numbers.set(content, number);
    this.#numberOf.set(node, number);
    return number;
  };
}

/** Pairs the nodes that agree in the first key, then those between them by the next, and so on. */
function pairUp(
  before: readonly TreeNode[],
  after: readonly TreeNode[],
  [key, ...looser]: readonly Key[],
): Pair[] {
  if (!key || before.length === 0 || after.length === 0) {
    return [
      ...before.map((node): Pair => [node, undefined]),
      ...after.map((node): Pair => [undefined, node]),
    ];
  }
  return align(before, after, key).flatMap((run) =>
    run.isSame
      ? run.before.map((node, index): Pair => [node, run.after[index]])
      : pairUp(run.before, run.after, looser),
  );
}

/** Each node's name, with its number from 1 if a sibling has the same. */
function stepsTo(siblings: readonly TreeNode[]): Map<TreeNode, string> {
  const counts = new Map<string, number>();
  const numbered = siblings.map((node) => {
    const number = (counts.get(node.name) ?? 0) + 1;
    counts.set(node.name, number);
    return { node, step: `${node.name}[${number}]` };
  });
  return new Map(
    numbered.map(({ node, step }) => [node, counts.get(node.name) === 1 ? node.name : step]),
  );
}

function outline(top: TreeNode): string {
  if (top.children.length === 0) return top.value;
  let text = top.value;
  function addLeaves({ name, value, children }: TreeNode): void {
    if (text.length > LONGEST_OUTLINE) return;
    if (value !== '' || children.length === 0) text += `${text && ', '}${name} ${value}`.trimEnd();
    children.forEach(addLeaves);
  }
  top.children.forEach(addLeaves);
  return text.length > LONGEST_OUTLINE ? `${text.slice(0, LONGEST_OUTLINE)}…` : text;
}
