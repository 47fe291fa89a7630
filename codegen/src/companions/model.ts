import type { Guide, Source } from "../model.js";
import type { Severity } from "../rules/tags.js";
import type { Narrowings } from "./narrowing.js";

/** What a payer's rule puts in its issues. */
export interface PayerRule {
  readonly id: string;
  readonly severity: "error" | "warning";
  /** Marks a warning that is an error under `strict`. */
  readonly strict?: true;
  readonly message: string;
  readonly payerCode?: string;
}

/** As a spec writes it. */
export function classOf({ severity, strict }: PayerRule): Severity {
  return strict ? "strict" : severity;
}

export interface ListedRule extends PayerRule {
  readonly cite?: string;
  readonly source: Source;
}

export interface EnvelopeRule extends PayerRule {
  readonly field: string;
  readonly present?: boolean;
  readonly values?: readonly string[];
  readonly matches?: string;
  readonly sameAs?: string;
  readonly unique?: boolean;
  readonly unlessSender?: string;
}

/** The parts of the runtime's `CompanionDefinition` that hold for a whole file. */
export interface FileRules {
  readonly envelope: EnvelopeRule[];
  readonly limits: (PayerRule & { readonly of: string; readonly per: string; readonly max: number })[];
  readonly fileNames: (PayerRule & {
    readonly matches: string;
    readonly template?: string;
    readonly condition?: string;
  })[];
  readonly upperCase: PayerRule[];
  readonly characters: (PayerRule & { readonly forbid: string })[];
  readonly twoDecimals: PayerRule[];
  readonly noLeadingZeros: PayerRule[];
  readonly unmixed: PayerRule[];
  readonly testSizes: (PayerRule & { readonly min?: number; readonly max?: number })[];
  readonly duplicates: string[];
}

/** The runtime's `Tolerance`, and what the companion's page says of it. */
export interface ListedTolerance {
  readonly rule: string;
  readonly loop?: string;
  readonly segment: string;
  readonly element?: string;
  readonly matches?: string;
  readonly condition?: string;
  readonly message: string;
  readonly listing: { readonly at: string; readonly only: readonly string[]; readonly cite: string };
}

export interface AcknowledgmentPolicy {
  readonly levels?: readonly number[];
  readonly transactionSet?: "997" | "999";
  readonly cite?: string;
}

export interface CodeLabel {
  readonly field: string;
  readonly code: string;
  readonly text: string;
  readonly cite?: string;
}

export interface Remark {
  readonly text: string;
  readonly cite?: string;
}

/** A companion over one of its guides, checked, with all that it extends. */
export interface Companion {
  readonly name: string;
  readonly payer: string;
  readonly guide: Guide;
  readonly source: Source;
  readonly documents: readonly { readonly title: string; readonly edition?: string; readonly date?: string }[];
  readonly notes: readonly Remark[];
  readonly unchecked: readonly Remark[];
  readonly rules: readonly ListedRule[];
  /** The module of the compiled rules, if there are any. */
  readonly rulesText: string | undefined;
  /** The module of the conditions on tolerances and file names, if there are any. */
  readonly conditionsText: string | undefined;
  readonly tolerances: readonly ListedTolerance[];
  readonly acknowledgment: AcknowledgmentPolicy | undefined;
  readonly labels: readonly CodeLabel[];
  readonly narrowings: Narrowings;
  readonly file: FileRules;
}
