/**
 * How generated code describes a guide. Code that users generated keeps these shapes for years, so they only ever
 * gain optional members.
 */
import type { Issue } from "./issue.js";
import type { CompanionDefinition, Opening } from "./types/companion.js";
import type { Computation } from "./types/data.js";
import type { WriteDocumentOptions } from "./types/document-input.js";
import type { FastReads } from "./types/fast-reader.js";
import type { RuleScope, RuleSet } from "./types/rule.js";
import type { DateFormat } from "./values/dates.js";

export type { Computation, DateFormat };

/** A place in a segment: `"03"`, or `"05-2"` for a component. */
export type Place = string;

export interface ElementDefinition {
  /** The data element's number in the dictionary. */
  readonly id: string;
  readonly type: "text" | "code" | "decimal" | "integer" | "digits" | "date" | "time";
  readonly min: number;
  readonly max: number;
}

/** A second element that says how to understand a value. */
export interface QualifierDefinition {
  readonly at: Place;
  readonly element: ElementDefinition;
}

export interface FieldBinding {
  readonly kind: "field";
  /** Absent when the value stands for its whole segment or list item. */
  readonly name?: string;
  readonly at: Place;
  readonly element: ElementDefinition;
  readonly required?: boolean;
  readonly codes?: readonly string[];
  readonly default?: string;
  readonly compute?: Computation;
  readonly qualifier?: QualifierDefinition & { readonly code: string };
  readonly format?: QualifierDefinition & { readonly codes: readonly DateFormat[] };
}

export interface FixedBinding {
  readonly kind: "fixed";
  readonly at: Place;
  readonly element: ElementDefinition;
  readonly value: string;
}

export interface ChoiceBinding {
  readonly kind: "choice";
  readonly at: Place;
  readonly element: ElementDefinition;
  readonly qualifier: QualifierDefinition;
  readonly required?: boolean;
  readonly options: readonly { readonly code: string; readonly name: string }[];
  /** The field that keeps the qualifier, which is then always required, when there is no value. */
  readonly otherwise?: string;
}

export interface GroupBinding {
  readonly kind: "group";
  readonly name?: string;
  readonly required?: boolean;
  readonly bindings: readonly Binding[];
}

export interface ListItem {
  readonly bindings: readonly Binding[];
  /** Stands for this many items, each `step` elements after the last. */
  readonly times?: number;
  readonly step?: number;
}

export interface ListBinding {
  readonly kind: "list";
  /** Absent when the items are the segment's own array, packed into as many segments as they need. */
  readonly name?: string;
  readonly required?: boolean;
  readonly items: readonly ListItem[];
  /** The one item is read from each of up to this many repetitions of its element. */
  readonly repeats?: number;
  /** Items that can share a segment are written together, whatever their order. */
  readonly regroup?: boolean;
}

export interface DerivedBinding {
  readonly kind: "derived";
  readonly as: "levelId" | "parentId" | "hasChildren";
  readonly at: Place;
  readonly element: ElementDefinition;
  readonly required?: boolean;
  readonly codes?: readonly string[];
}

export type Binding = FieldBinding | FixedBinding | ChoiceBinding | GroupBinding | ListBinding | DerivedBinding;

/** X12's relational conditions P, R, E, C and L. In the last two, the first place is the condition. */
export interface SyntaxRule {
  readonly kind: "paired" | "atLeastOne" | "atMostOne" | "ifFirstThenAll" | "ifFirstThenAny";
  readonly at: readonly Place[];
}

export interface SegmentKey {
  readonly at: Place;
  readonly codes: readonly string[];
}

export interface SegmentDefinition {
  readonly kind: "segment";
  readonly id: string;
  readonly label: string;
  readonly name?: string;
  readonly required?: boolean;
  /** 1 when absent; `Infinity` for no limit. */
  readonly max?: number;
  /** How many elements the dictionary gives the segment. */
  readonly width: number;
  /** What tells this segment from others with its id. All must hold. */
  readonly keys?: readonly SegmentKey[];
  readonly syntax?: readonly SyntaxRule[];
  /** The id of the neighboring loop that this LS or LE encloses. */
  readonly brackets?: string;
  /** For a required array: without it the field reads as empty, and the issue is an error always or only with `strict`. */
  readonly ifMissing?: "error" | "strict";
  /** The first segment with each of these qualifiers becomes a field of the loop. */
  readonly lifts?: readonly { readonly code: string; readonly name: string }[];
  readonly bindings: readonly Binding[];
}

export interface LoopDefinition {
  readonly kind: "loop";
  readonly id: string;
  readonly label: string;
  /** Absent when the loop's fields join its parent's. */
  readonly name?: string;
  /** What one occurrence of a repeating loop is called. */
  readonly item?: string;
  readonly required?: boolean;
  /** 1 when absent; `Infinity` for no limit. */
  readonly max?: number;
  /** Streaming readers hand these over one at a time. */
  readonly stream?: boolean;
  readonly children: readonly (LoopDefinition | SegmentDefinition)[];
}

/** What it takes to recognize a guide's transactions without loading the guide. */
export interface GuideIdentity<Type extends string = string> {
  readonly type: Type;
  readonly version: string;
  /** Other spellings of `version`. */
  readonly aliases?: readonly string[];
  /** Other editions, read with a warning. */
  readonly errata?: readonly string[];
  /** `"5010"` or `"4010"`. */
  readonly release: string;
  /** ST01. */
  readonly transactionSet: string;
  /** GS01. */
  readonly functionalGroup: string;
  /** Where two guides share a version: the codes, in the segment after ST, that mark a transaction as the other's. */
  readonly except?: { readonly segment: string; readonly element: number; readonly codes: readonly string[] };
}

export interface GuideDefinition<Type extends string = string> extends GuideIdentity<Type> {
  readonly label: string;
  /** The usage of ST03. */
  readonly versionInHeader: "required" | "situational" | "unused";
  /** Top-level fields that are handed over beside each streamed item. */
  readonly context?: readonly string[];
  /** Everything between ST and SE. */
  readonly children: readonly (LoopDefinition | SegmentDefinition)[];
  readonly rules?: RuleSet;
  /** Code that reads valid loops fast. Results are the same without it. */
  readonly fastReads?: FastReads;
  /** @deprecated The name of `fastReads` in code that 1.0 generated. */
  readonly skims?: FastReads;
  /** Present when the guide is narrowed for a payer. */
  readonly companion?: Companion;
}

/** The places where the runtime calls a companion. It has no other code for them, so they cost nothing unused. */
export interface Companion extends CompanionDefinition {
  begin(opening: Opening): void;
  /** Called as the input ends, with the `report` that its openings had. */
  end?(report: Opening["report"]): void;
  /** Makes the issue a warning if the payer allows its fault. `scope` is the loop that it is in, unless it is the envelope's. */
  tolerate?(this: void, issue: Issue, scope?: RuleScope): void;
  /** The document and options with the payer's values put in. What it is given has not been checked. */
  prepare(
    document: unknown,
    options: WriteDocumentOptions,
    guides: readonly GuideDefinition[],
  ): [unknown, WriteDocumentOptions];
}
