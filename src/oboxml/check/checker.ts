import type { Element } from '@xmldom/xmldom';
import type { Diagnostic, Fix, Range, Severity } from '../../base/diagnostic.ts';
import { lastAtMost } from '../../base/search.ts';
import { contentRange, spanOf } from '../../xml/spans.ts';
import type { Attribute } from '../../xml/tokens.ts';
import { Context, diagnose } from '../compile/context.ts';
import type { ComponentTypes } from '../compile/names.ts';
import { compileNode } from '../compile/nodes.ts';
import type { PlacedPage } from '../compile/page.ts';
import type { ComponentName } from '../component-types.ts';
import type { DraftNode } from '../draft.ts';
import { DiagnosticList } from '../problems.ts';
import { CHECK_RULES, type CheckRule } from '../rules.ts';
import type { Target } from '../schema/index.ts';

/** The part of an Assessment that something stands in, if any. */
export type Zone = 'outside' | 'first-page' | 'attempt' | 'score-page';

/** What the checks of a node need to know about its surroundings. */
export interface Scope {
  /** `top` for the document's own node; `other` in a property or a third-party component. */
  readonly parent: ComponentName | 'top' | 'other';
  readonly zone: Zone;
  /** The Assessment around it, if that is in the same tree. */
  readonly assessment?: Element;
  readonly isOnPage: boolean;
  readonly isInSurvey: boolean;
  /** Whether it is inside a solution or a score page. */
  readonly isNested: boolean;
}

/** An element that compiles to one of Obojobo's own components. */
export interface Subject {
  readonly element: Element;
  readonly component: ComponentName;
  readonly scope: Scope;
}

export interface Reference {
  readonly attribute: Attribute;
  readonly target: Target;
  /** The type of the action, or `start` for a Module's first place. */
  readonly purpose: string;
  readonly zone: Zone;
  readonly assessment: Element | undefined;
}

/** A component that has an id. */
export interface Holder {
  readonly id: string;
  /** Where the attribute begins. */
  readonly from: number;
  /** The narrowest kind of target that it is. */
  readonly kind: Target;
  readonly isBlock: boolean;
  readonly isNested: boolean;
}

/** An action that goes to a place: by a step from this one, or by id. */
export interface Move {
  readonly at: Range;
  readonly to: 1 | -1 | string;
}

/** A Page of Content or an Assessment, with the moves that its own triggers make. */
export interface Place {
  readonly id: string | undefined;
  readonly from: number;
  readonly onEnter: readonly Move[];
  readonly onExit: readonly Move[];
}

/** What the checks of the whole module need from one page, or from the tree around the pages. */
export interface Facts {
  readonly holders: Holder[];
  readonly places: Place[];
  readonly references: Reference[];
  readonly assessments: Element[];
  firstLock: Range | null;
  unlocks: boolean;
}

/** The facts of a page, or of the tree around the pages, and where they stand. */
export interface PlacedFacts {
  readonly facts: Facts;
  readonly offset: number;
  readonly assessment?: Element | undefined;
}

/** The state of checking one piece of text: a page, or the document around its pages. */
export class Checker {
  readonly source: string;
  readonly types: ComponentTypes;
  /** False in a fragment, where the rules that need the whole module are skipped. */
  readonly isModule: boolean;
  readonly problems = new DiagnosticList();
  readonly facts: Facts = {
    holders: [],
    places: [],
    references: [],
    assessments: [],
    firstLock: null,
    unlocks: false,
  };
  /** The level of the latest Heading on each Page. */
  readonly headingLevels = new Map<unknown, number>();
  /** Whether the Module has anything to show, once an empty Content has raised the question. */
  hasPlace: boolean | undefined;
  readonly #pages: ReadonlyMap<number, PlacedPage> | undefined;
  /** Where the compiler's errors begin, in order. */
  readonly #refusals: readonly number[];
  #compiler: Context | undefined;

  constructor(
    source: string,
    types: ComponentTypes,
    isModule: boolean,
    compiled: readonly Diagnostic[],
    pages?: ReadonlyMap<number, PlacedPage>,
  ) {
    const errors = compiled.filter(({ severity }) => severity === 'error');
    this.#refusals = errors.map(({ from }) => from).sort((a, b) => a - b);
    this.#pages = pages;
    this.source = source;
    this.types = types;
    this.isModule = isModule;
  }

  /** What an element compiles to, for the rules that go by the model and not by its spelling. */
  nodeOf(element: Element): DraftNode | null {
    this.#compiler ??= new Context(
      this.source,
      { generateIds: false, types: this.types },
      {
        compileNode: (inner, context) =>
          this.#pages?.get(spanOf(inner).from)?.compiled?.node ?? compileNode(inner, context),
      },
    );
    return this.#compiler.compileNode(element);
  }

  /**
   * Whether the compiler accepts all that an element holds. If not, what the element seems to lack
   * may be there, but mistyped, so no fix should add it a second time or take the element for empty.
   */
  understands(element: Element): boolean {
    const { from, to } = contentRange(element);
    return lastAtMost(this.#refusals, to - 1) === lastAtMost(this.#refusals, from - 1);
  }

  isFull(rule: CheckRule): boolean {
    return this.problems.isFull(rule, CHECK_RULES[rule]);
  }

  report(rule: CheckRule, at: Range, message: string, fix?: Fix, severity?: Severity): void {
    this.problems.add(diagnose(rule, severity ?? CHECK_RULES[rule], at, message, fix));
  }
}
