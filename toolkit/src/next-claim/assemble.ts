/** Puts one claim into a transaction of its own, and checks it. */
import { isError, unplacedIn, validateData, X12Error, type Issue } from "@x12-sdk/runtime";
import { pick, type Draft, type Keys } from "../drafts.js";
import { catalog } from "../generated/catalog.js";
import type { ClaimType } from "../reconcile/result.js";
import { compact } from "../reconcile/values.js";
import { refuse } from "./problems.js";
import type { AnySent, Batches, Dependent, Fields, NextOptions, Subscriber } from "./types.js";

export const PERSON_NAME = ["lastName", "firstName", "middleName", "suffix"] as const satisfies Keys<
  Subscriber | Dependent
>;
export const NAME = [...PERSON_NAME, "organizationName"] as const satisfies Keys<Subscriber>;

type Provider = Batches[ClaimType]["billingProviders"][number];
type Family = Provider["subscribers"][number];

export interface Loops {
  readonly submitter: object;
  readonly receiver: object;
  readonly subscriber: object;
  readonly dependent?: object;
  readonly claim: Fields;
}

export function batchOf(
  sent: AnySent,
  loops: Loops,
  { reference, date, time }: NextOptions,
): Draft<Batches[ClaimType]> {
  const [stray] = unplacedIn(pick(sent, "billingProvider", "subscriber", "dependent", "claim"));
  if (stray) {
    const message =
      "The claim has a segment or value with no field, which would be lost. Move it, or delete `unplaced`.";
    refuse("next-claim-unusable", message, { path: stray.path });
  }
  const { submitter, receiver, subscriber, dependent, claim } = loops;
  const claims = [claim];
  const patient: Draft<Family> = dependent
    ? { dependents: [{ ...dependent, claims } satisfies Draft<NonNullable<Family["dependents"]>[number]>] }
    : { claims };
  const billingProvider: Draft<Provider> = { ...sent.billingProvider, subscribers: [{ ...subscriber, ...patient }] };
  return {
    reference,
    date,
    time,
    claimKind: sent.header.claimKind,
    submitter,
    receiver,
    billingProviders: [billingProvider],
  };
}

/** A copy of the data that shares nothing with what it was made from. Throws an `X12Error` unless it is valid. */
export async function checked<Result>(
  type: string,
  fields: Fields,
  options: NextOptions,
  warnings: readonly Issue[] = [],
): Promise<Result> {
  const { guide } = await catalog.find((entry) => entry.type === type && entry.release === "5010")!.load();
  const data = compact(fields);
  const issues = [...warnings, ...validateData(guide, data, options)];
  if (issues.some(isError)) throw new X12Error(issues);
  for (const issue of issues) options.onIssue?.(issue);
  return { type, data } as Result;
}
