import type { Element } from '@xmldom/xmldom';
import type { Fix, Range, Severity } from '../../base/diagnostic.ts';
import type { Attribute } from '../../xml/tokens.ts';
import { diagnose } from '../compile/context.ts';
import type { ComponentTypes } from '../compile/names.ts';
import type { ComponentName } from '../component-types.ts';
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

/** What the checks of the whole module need from one page, or from the tree around the pages. */
export interface Facts {
  /** Each id, with the narrowest kind of target that its holder is. */
  readonly holders: { readonly id: string; readonly kind: Target }[];
  readonly references: Reference[];
  readonly assessments: Element[];
  firstLock: Range | null;
  unlocks: boolean;
}

/** The state of checking one piece of text: a page, or the document around its pages. */
export class Checker {
  readonly source: string;
  readonly types: ComponentTypes;
  /** False in a fragment, where the rules that need the whole module are skipped. */
  readonly isModule: boolean;
  readonly mayHoldVariable: boolean;
  readonly problems = new DiagnosticList();
  readonly facts: Facts = {
    holders: [],
    references: [],
    assessments: [],
    firstLock: null,
    unlocks: false,
  };

  constructor(source: string, types: ComponentTypes, isModule: boolean) {
    this.source = source;
    this.types = types;
    this.isModule = isModule;
    this.mayHoldVariable = isModule && /\{|&#/.test(source);
  }

  isFull(rule: CheckRule): boolean {
    return this.problems.isFull(rule, CHECK_RULES[rule]);
  }

  report(rule: CheckRule, at: Range, message: string, fix?: Fix, severity?: Severity): void {
    this.problems.add(diagnose(rule, severity ?? CHECK_RULES[rule], at, message, fix));
  }
}
