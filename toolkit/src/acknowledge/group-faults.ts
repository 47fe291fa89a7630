/** A transaction that does not fit its group: the fault may be in the ST or in the GS. */
import type { GroupHeader, GuideIdentity, Issue } from "@x12-sdk/runtime";
import { chooseGuide } from "@x12-sdk/runtime/v1";
import { FUNCTIONAL_GROUPS } from "../generated/jobs/codes.js";
import { groupCode, isMisfiled } from "./syntax-codes.js";

/** The AK905 for a transaction's fault that the group's header may have caused. */
export function faultInGroupHeader(
  issue: Issue,
  transactionSet: string,
  { version }: GroupHeader,
  guides: readonly GuideIdentity[],
): string | undefined {
  const blaming = (element: string): string | undefined => groupCode({ ...issue, element });
  if (isMisfiled(issue)) return blaming("GS01");
  if (issue.element?.startsWith("GS")) return blaming(issue.element);
  if (!issue.rule.startsWith("guide-") || version === undefined) return undefined;
  if (!guides.some((guide) => guide.transactionSet === transactionSet)) return undefined;
  // An acknowledgment is read under any version, so it is no sign that this one is known.
  const named = guides.filter(({ functionalGroup }) => functionalGroup !== FUNCTIONAL_GROUPS.acknowledgment);
  const isKnown = named.some(
    (guide) => chooseGuide([guide], guide.transactionSet, [version.toUpperCase()], undefined)?.exact,
  );
  return isKnown || (issue.rule === "guide-mismatch" && issue.value === undefined) ? undefined : blaming("GS08");
}
