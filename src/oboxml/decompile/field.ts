import { type DraftPath, isRecord } from '../draft.ts';

/** A value of the JSON that knows where it stands, so that a message can name its path. */
export class Field {
  readonly value: unknown;
  readonly key: string | number;
  readonly #parent: Field | undefined;

  constructor(value: unknown, parent?: Field, key: string | number = '') {
    this.value = value;
    this.key = key;
    this.#parent = parent;
  }

  get path(): DraftPath {
    return this.#steps();
  }

  #steps(): (string | number)[] {
    if (!this.#parent) return [];
    const steps = this.#parent.#steps();
    steps.push(this.key);
    return steps;
  }

  /** Whether the key is absent or holds null, which Obojobo treats alike. */
  get isMissing(): boolean {
    return this.value === undefined || this.value === null;
  }

  /** Whether it is missing, or is a list or object with nothing in it. */
  get isEmpty(): boolean {
    const { value } = this;
    if (Array.isArray(value)) return value.length === 0;
    return isRecord(value) ? Object.keys(value).length === 0 : this.isMissing;
  }

  /** Whether nothing is in it at any depth but null, empty lists and empty objects. */
  get isVacant(): boolean {
    if (this.isMissing) return true;
    return typeof this.value === 'object' && this.members().every((member) => member.isVacant);
  }

  /** A string, number or boolean as text. */
  get text(): string | undefined {
    const { value } = this;
    if (typeof value === 'string') return value;
    return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;
  }

  /** An object's own member: `constructor` is data here, like any other key. */
  get(key: string): Field {
    const { value } = this;
    const member = isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
    return new Field(member, this, key);
  }

  /** An object's members, except those that have one of these keys. */
  membersExcept(keys: readonly string[]): Field[] {
    const { value } = this;
    // Nearly always there are none, and this is asked of every node and text item.
    if (isRecord(value) && Object.keys(value).every((key) => keys.includes(key))) return [];
    return this.members().filter(({ key }) => !keys.includes(String(key)));
  }

  /** The members of an object, or the entries of a list. */
  members(): Field[] {
    const { value } = this;
    const members: Field[] = [];
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        members.push(new Field(value[index], this, index));
      }
    } else if (isRecord(value)) {
      for (const key of Object.keys(value)) {
        if (value[key] !== undefined) members.push(new Field(value[key], this, key));
      }
    }
    return members;
  }
}
