import type { CheckOptions } from "@x12-sdk/runtime";
import {
  adjustmentReasonsGlossary,
  remarksGlossary,
  statusCategoriesGlossary,
  statusesGlossary,
} from "../generated/glossary.js";

export type Words = Readonly<Record<string, string | undefined>>;
export type CodeLists = CheckOptions["codeLists"];

const OWN_WORDS = {
  adjustmentReason: adjustmentReasonsGlossary,
  remark: remarksGlossary,
  claimStatusCategory: statusCategoriesGlossary,
  claimStatus: statusesGlossary,
};

export type DescribedCodeSet = keyof typeof OWN_WORDS;

export interface CodeMeaning {
  readonly text: string;
  /** True for this project's own words, false for those of your list. */
  readonly unofficial: boolean;
}

/** A code comes from a file, so it may be `constructor`. */
export function labelOf(words: Words, code: string | undefined): string | undefined {
  return code !== undefined && Object.hasOwn(words, code) ? words[code] : undefined;
}

/** What a reason, remark or status code means: in the words of your own list if that has any, else in ours. */
export function describeCode(codeSet: DescribedCodeSet, code: string, codeLists?: CodeLists): CodeMeaning | undefined {
  const listed = codeLists?.[codeSet]?.describe(code);
  const text = listed ?? labelOf(OWN_WORDS[codeSet], code);
  return text === undefined ? undefined : { text, unofficial: listed === undefined };
}

export interface StatusCodeParts {
  readonly category?: string;
  readonly code?: string;
  readonly entity?: string;
  readonly codeList?: string;
}

export function statusCodeText({ category, code, entity }: StatusCodeParts): string {
  return [category, code, entity].join(":").replace(/:+$/, "");
}

/** One STC code as a sentence, with the party that it is about. */
export function describeStatus(status: StatusCodeParts, entityLabels: Words, codeLists?: CodeLists): string {
  const { category, code, entity, codeList } = status;
  const headline =
    category && (describeCode("claimStatusCategory", category, codeLists)?.text ?? `Category ${category}`);
  // With a code list named, the code is a pharmacy reject code, whose numbers mean other things.
  const meaning = code && !codeList ? describeCode("claimStatus", code, codeLists)?.text : undefined;
  const detail = code && (meaning ?? `${codeList ? "Pharmacy code" : "Status"} ${code}`);
  const party = labelOf(entityLabels, entity)?.toLowerCase();
  const named = party && detail ? withParty(detail, party) : detail;
  return [...new Set([headline, named])].filter(Boolean).join(". ");
}

function withParty(text: string, party: string): string {
  return /\bparty\b/.test(text) ? text.replace(/\bparty\b/, party) : `${text} (${party})`;
}
