/**
 * A guide with its shapes expanded and its dictionary applied: what the checks and emitters work on. It mirrors the
 * runtime's definitions, and adds what only the generator needs: sources, docs, type names and labels.
 */

export interface Source {
  readonly file: string;
  readonly line: number;
  /** The `<use>` that brought a shape's element here. */
  readonly usedAt?: Source;
}

/** Whose data it is: a provider's or payer's, possibly a patient's, or a patient's. */
export type Privacy = "public" | "unsure" | "private";

interface Described {
  readonly source: Source;
  readonly doc?: string;
  readonly privacy?: Privacy;
}

/** `"03"`, or `"05-2"` for a component. */
export type Place = string;
export type DateFormat = "D8" | "RD8" | "DT" | "TM";

export interface Element {
  readonly id: string;
  /** As the dictionary has it: `AN`, `ID`, `R`, `N0`, `DT`, `TM`. */
  readonly wireType: string;
  readonly type: "text" | "code" | "decimal" | "integer" | "digits" | "date" | "time";
  /** After the guide's narrowing. */
  readonly min: number;
  readonly max: number;
}

export interface Qualifier {
  readonly at: Place;
  readonly element: Element;
}

export interface Code {
  readonly value: string;
  readonly name: string;
  readonly label: string;
}

export interface CodeList {
  readonly name: string;
  readonly codes: readonly Code[];
}

export type Computation =
  | "position"
  | "today"
  | "now"
  | { readonly count: string }
  | { readonly add: readonly string[]; readonly subtract?: readonly string[] };

export interface Field extends Described {
  readonly kind: "field";
  readonly name?: string;
  readonly at: Place;
  readonly element: Element;
  readonly required: boolean;
  readonly codes?: readonly string[];
  /** The name of the entry in `Guide.codeLists` that labels `codes`. */
  readonly list?: string;
  readonly codeSet?: string;
  readonly default?: string;
  readonly compute?: Computation;
  readonly qualifier?: Qualifier & { readonly code: string };
  readonly format?: Qualifier & { readonly codes: readonly DateFormat[] };
}

export interface Fixed extends Described {
  readonly kind: "fixed";
  readonly at: Place;
  readonly element: Element;
  readonly value: string;
}

export interface ChoiceOption extends Described {
  readonly code: string;
  readonly name: string;
  readonly codeSet?: string;
}

export interface Choice extends Described {
  readonly kind: "choice";
  readonly at: Place;
  readonly element: Element;
  readonly qualifier: Qualifier;
  readonly required: boolean;
  readonly options: readonly ChoiceOption[];
  readonly otherwise?: string;
  /** With `otherwise`, the code list that labels the qualifier. */
  readonly list?: string;
}

export interface Group extends Described {
  readonly kind: "group";
  readonly name?: string;
  readonly typeName?: string;
  readonly required: boolean;
  readonly bindings: readonly Binding[];
}

export interface ListItem {
  readonly bindings: readonly Binding[];
  readonly times: number;
  readonly step: number;
}

/** Also what a field with several places, or with `repeats`, becomes: items of one required field with no name. */
export interface List extends Described {
  readonly kind: "list";
  readonly name?: string;
  readonly typeName?: string;
  readonly required: boolean;
  readonly items: readonly ListItem[];
  readonly repeats?: number;
  readonly regroup?: boolean;
}

export interface Derived extends Described {
  readonly kind: "derived";
  readonly as: "levelId" | "parentId" | "hasChildren";
  readonly at: Place;
  readonly element: Element;
  readonly required: boolean;
  readonly codes?: readonly string[];
}

export type Binding = Field | Fixed | Choice | Group | List | Derived;

export interface SyntaxRule {
  readonly kind: "paired" | "atLeastOne" | "atMostOne" | "ifFirstThenAll" | "ifFirstThenAny";
  readonly at: readonly Place[];
}

export interface Lift extends Described {
  readonly code: string;
  readonly name: string;
}

export interface Segment extends Described {
  readonly kind: "segment";
  readonly id: string;
  /** The guide's, or else the dictionary's. */
  readonly label: string;
  readonly name?: string;
  readonly typeName?: string;
  readonly required: boolean;
  /** `Infinity` for no limit. */
  readonly max: number;
  readonly width: number;
  /** Empty when no other segment with this id could be taken for it. */
  readonly keys: readonly { readonly at: Place; readonly codes: readonly string[] }[];
  /** All of the dictionary's rules for the segment, and for each composite that it uses. */
  readonly syntax: readonly SyntaxRule[];
  readonly brackets?: string;
  /** For a required array: it reads as empty when the file lacks it, with an issue of this class. */
  readonly ifMissing?: "error" | "strict";
  readonly lifts: readonly Lift[];
  readonly bindings: readonly Binding[];
}

export interface Loop extends Described {
  readonly kind: "loop";
  readonly id: string;
  readonly label: string;
  readonly name?: string;
  readonly item?: string;
  /** Present whenever `name` is. */
  readonly typeName?: string;
  readonly required: boolean;
  readonly max: number;
  readonly stream: boolean;
  /** The 277CA's entity code for a fault in this loop, where that is not its own NM101. */
  readonly entity?: string;
  readonly children: readonly (Loop | Segment)[];
}

/** An XML element after shapes have been expanded. */
export interface SpecNode {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly SpecNode[];
  readonly text: string;
  readonly source: Source;
}

export interface Guide extends Described {
  readonly type: string;
  readonly version: string;
  readonly aliases: readonly string[];
  readonly errata: readonly string[];
  readonly release: string;
  readonly transactionSet: string;
  readonly functionalGroup: string;
  readonly except?: { readonly segment: string; readonly element: number; readonly codes: readonly string[] };
  /** How far the spec can be trusted, for the package's README. */
  readonly evidence?: string;
  readonly versionInHeader: "required" | "situational" | "unused";
  readonly package: string;
  readonly subpath?: string;
  readonly name: string;
  readonly rootType: string;
  readonly label: string;
  readonly items: string;
  readonly context: readonly string[];
  readonly children: readonly (Loop | Segment)[];
  /** The lists that fields name, each cut down to the codes that this guide uses. */
  readonly codeLists: readonly CodeList[];
}

/** The typed data that a guide describes, worked out from its loops, segments and bindings. */
export type DataType = ValueType | ObjectType | ArrayType;

export interface ValueType {
  readonly kind: "value";
  readonly element: Element;
  /** Over all the places of a list. */
  readonly codes?: readonly string[];
  readonly list?: string;
  readonly codeSet?: string;
  readonly formats?: readonly DateFormat[];
}

export interface ArrayType {
  readonly kind: "array";
  readonly item: DataType;
  readonly max: number;
}

export interface ObjectType {
  readonly kind: "object";
  readonly typeName?: string;
  /** Set when the object is an occurrence of a named loop. */
  readonly loop?: Loop;
  readonly properties: readonly Property[];
  /** Fields that exclude each other. With `required`, one of them is always present. */
  readonly alternatives: readonly { readonly names: readonly string[]; readonly required: boolean }[];
}

export interface Property extends Described {
  readonly name: string;
  readonly type: DataType;
  /** Present in all valid data that a reader returns. */
  readonly required: boolean;
  /** What a builder puts in when the field is left out. */
  readonly default?: string;
  /** All the defaults, first place first, where the items of a list differ in them. */
  readonly defaults?: readonly string[];
  readonly compute?: Computation;
  /** The label of the segment or loop, where the field stands for all of it. */
  readonly label?: string;
  readonly wire: WirePlace;
}

export interface WirePlace {
  readonly loop?: string;
  readonly segment?: string;
  /** `"CLM05-3"`; several for a list. */
  readonly elements: readonly string[];
  /** Qualifiers that the SDK writes for this field: `{ element: "NM108", code: "XX" }`. */
  readonly qualifiers: readonly { readonly element: string; readonly code: string }[];
}
