/** One patient of a 271: what the 270 asked, under what the payer has on file. */
import type * as Asked from "@x12-sdk/270";
import type * as Answered from "@x12-sdk/271";
import { draft, omit, pick, unlessEmpty, type Draft } from "../drafts.js";
import { ID_KINDS, RELATIONSHIPS, TRACE_KINDS } from "../generated/jobs/codes.js";
import { IDENTITY_CHANGED, SUBSCRIBER_REASONS } from "../generated/jobs/respond.js";
import { NAME } from "../next-claim/assemble.js";
import { differ, plain } from "../reconcile/values.js";
import type { EligibilityAnswer, EligibilityQuestion } from "./eligibility.js";
import { given } from "./fields.js";

type Member = Partial<Pick<Asked.Subscriber, (typeof REPEATED)[number] | "traces" | "groupNumber">> & {
  readonly otherIds?: readonly { readonly qualifier: string; readonly id: string }[];
  readonly relationship?: string;
};
type Patient = Answered.SubscriberInput | Answered.DependentInput;
type Found = Omit<EligibilityAnswer, "subscriber" | "relationship"> & { readonly relationship?: string };

const REPEATED = [...NAME, "entityType", "memberId", "standardHealthId", "birthDate", "gender"] as const;
const IDENTITY = ["lastName", "firstName", "birthDate", "memberId"] as const;

/** A subscriber level with this one patient in it. */
export function patientLevel(
  { subscriber, dependent }: EligibilityQuestion,
  answer: EligibilityAnswer,
): Draft<Answered.SubscriberInput> {
  const { subscriber: holder, ...found } = answer;
  if (!dependent) return memberOf(subscriber, { ...found, relationship: undefined }, RELATIONSHIPS.self);

  // A trace number may be on the subscriber though the question is about the dependent.
  const sharedTraces = subscriber.inquiries?.length ? undefined : subscriber.traces;
  const holderId = holder?.memberId ?? subscriber.memberId;
  if (differ(found.memberId, holderId) && !found.rejections?.length) {
    const traces = [...(sharedTraces ?? []), ...(dependent.traces ?? [])];
    return memberOf(
      { ...dependent, memberId: subscriber.memberId, traces },
      { ...found, relationship: undefined },
      RELATIONSHIPS.self,
    );
  }
  const rejections = found.rejections ?? [];
  const ofHolder = rejections.filter(({ reason }) => SUBSCRIBER_REASONS.includes(reason));
  const holderFound = {
    memberId: found.memberId,
    ...given(holder),
    rejections: unlessEmpty([...(holder?.rejections ?? []), ...ofHolder]),
  };
  const own = {
    ...omit(found, "memberId"),
    rejections: unlessEmpty(rejections.filter((each) => !ofHolder.includes(each))),
  };
  const relationship =
    found.relationship ?? (dependent.relationship === RELATIONSHIPS.otherAdult ? undefined : dependent.relationship);
  return {
    ...memberOf({ ...subscriber, traces: sharedTraces }, holderFound, RELATIONSHIPS.self),
    dependents: [{ relationship, ...memberOf(dependent, own, relationship) } satisfies Draft<Answered.DependentInput>],
  };
}

function memberOf(asked: Member, found: Found, relationship: string | undefined): Draft<Patient> {
  // A subscriber may be an organization.
  const known: Partial<Found & Pick<Answered.SubscriberInput, "organizationName">> = given(found);
  // A rejection shows what was searched for. Anywhere else, repeating it would seem to confirm it.
  const isRejected = Boolean(found.rejections?.length);
  const repeated = pick(asked, ...REPEATED);
  // A 270 may have a second group number among its other ids. A 271 has room for one.
  const askedIds = (asked.otherIds ?? []).filter(
    ({ qualifier }) => qualifier === ID_KINDS.accountNumber || (isRejected && qualifier !== ID_KINDS.groupNumber),
  );
  const priorIds = differ(asked.memberId, found.memberId) ? [{ qualifier: ID_KINDS.priorId, id: asked.memberId }] : [];
  const isChanged = IDENTITY.some((name) => differ(plain(repeated[name]), plain(known[name])));
  const replaced = [
    ...((known.lastName ?? known.organizationName) ? (["lastName", "organizationName", "entityType"] as const) : []),
    ...(known.memberId ? (["standardHealthId"] as const) : []),
  ];
  return draft<Patient>()({
    ...omit(repeated, ...replaced),
    ...(isRejected && pick(asked, "groupNumber")),
    ...(isChanged && relationship && { relationship, ...IDENTITY_CHANGED }),
    ...known,
    traces: unlessEmpty([
      ...(asked.traces ?? []).map((trace) => ({ ...trace, kind: TRACE_KINDS.echoed })),
      ...(found.traces ?? []),
    ]),
    otherIds: unlessEmpty([...askedIds, ...priorIds, ...(found.otherIds ?? [])]),
  });
}
