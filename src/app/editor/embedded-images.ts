// An embedded picture is thousands of rows of base64. The editor shows its size instead.
import { type Extension, type Range, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import { formatSize } from '../ui/quantities.ts';

const DATA = /data:image\/[\w+]{1,20};base64,([\w+/=]+)/g;
/** Nothing shorter is hidden, so a keystroke never needs a new search. */
const SHORTEST = 200;

class SizeLabel extends WidgetType {
  readonly #size: string;

  constructor(digits: number) {
    super();
    this.#size = formatSize(Math.floor(digits * 0.75));
  }

  toDOM(): HTMLElement {
    const label = document.createElement('span');
    label.className = 'cm-foldPlaceholder';
    label.textContent = this.#size;
    return label;
  }
}

function labelsIn(doc: Text): DecorationSet {
  const labels: Range<Decoration>[] = [];
  for (const { 0: address, 1: digits = '', index } of doc.toString().matchAll(DATA)) {
    if (digits.length < SHORTEST) continue;
    const end = index + address.length;
    const label = Decoration.replace({ widget: new SizeLabel(digits.length) });
    labels.push(label.range(end - digits.length, end));
  }
  return Decoration.set(labels);
}

export const embeddedImages: Extension = StateField.define<DecorationSet>({
  create: ({ doc }) => labelsIn(doc),
  update(labels, { changes, newDoc }) {
    let isLarge = false;
    changes.iterChangedRanges((_from, _to, from, to) => (isLarge ||= to - from >= SHORTEST));
    return isLarge ? labelsIn(newDoc) : labels.map(changes);
  },
  provide: (field) => [
    EditorView.decorations.from(field),
    EditorView.atomicRanges.of(({ state }) => state.field(field)),
  ],
});
