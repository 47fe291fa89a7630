/** The 271 that answers a 270. */
import type * as Asked from "@x12-sdk/270";
import type * as Answered from "@x12-sdk/271";
import type { IsoDate, IsoTime, Without } from "@x12-sdk/runtime";
import { draft, omit, type Draft } from "../drafts.js";
import { PURPOSES } from "../generated/jobs/codes.js";
import { patientLevel } from "./eligibility-member.js";
import { checked, inquiryData, loadPackage, mapInTurn, refuse } from "./response.js";
import type { Awaitable, Inquiry, ResponseOptions, ResponseTransaction } from "./response.js";

type AskedSource = Without<Asked.InformationSource, "receivers">;
type AskedReceiver = Without<Asked.InformationReceiver, "subscribers">;

const asSource = draft<Answered.InformationSourceInput>();
const asReceiver = draft<Answered.InformationReceiverInput>();

/** One patient of a 270: the dependent if there is one, and otherwise the subscriber. */
export interface EligibilityQuestion {
  readonly source: AskedSource;
  readonly receiver: AskedReceiver;
  readonly subscriber: Without<Asked.Subscriber, "dependents">;
  readonly dependent?: Asked.Dependent;
  /** What is asked about the patient. */
  readonly inquiries: readonly Asked.SubscriberInquiry[];
}

/** What the payer has on file for the patient, with `benefits` or `rejections`. */
export interface EligibilityAnswer extends Omit<Answered.DependentInput, "rejections" | "otherIds"> {
  /** For a dependent, an id that differs from the subscriber's makes the 271 report them as a subscriber. */
  memberId?: string | undefined;
  otherIds?: readonly (Answered.SubscriberId | Answered.DependentId)[] | undefined;
  /** One that is about the subscriber goes to that level, even if the patient is a dependent. */
  rejections?: readonly (Answered.SubscriberRejection | Answered.DependentRejection)[] | undefined;
  /** If the patient is a dependent, what the payer has on file for the subscriber. */
  subscriber?: Partial<Omit<Answered.SubscriberInput, "dependents">> | undefined;
}

export interface EligibilityResponseOptions extends ResponseOptions {
  /** BHT03. By default the 270's, which a real-time response must repeat. */
  readonly reference?: string;
  /** By default, when the response is written. */
  readonly date?: IsoDate;
  readonly time?: IsoTime;
  /** Return reasons to reject all that is asked of this payer, as when its system is down. */
  readonly rejectSource?: (source: AskedSource) => Awaitable<readonly Answered.SourceRejection[] | undefined>;
  /** Return reasons to reject all that this provider asks. */
  readonly rejectReceiver?: (receiver: AskedReceiver) => Awaitable<readonly Answered.ReceiverRejection[] | undefined>;
}

/**
 * Calls `answer` for each patient, in order. Throws an `X12Error` unless the result is valid.
 *
 * - The reference, traces, names, member id, birth date, gender and patient account number are echoed. The group number
 *   and other ids are echoed only in a rejection.
 * - If your name, birth date or `memberId` differs, that is flagged in INS, and the old id goes in REF `Q4`.
 * - For a dependent, put the subscriber's details in your answer's `subscriber`. A rejection about the subscriber goes
 *   at that level. A dependent with their own `memberId` is reported as a subscriber.
 */
export async function eligibilityResponse(
  inquiry: Inquiry<Asked.EligibilityInquiry>,
  answer: (question: EligibilityQuestion) => Awaitable<EligibilityAnswer>,
  options: EligibilityResponseOptions = {},
): Promise<ResponseTransaction<"271", Answered.EligibilityResponseInput>> {
  const asked = inquiryData<Asked.EligibilityInquiry>(inquiry, "270", "sources");
  let count = 0;

  async function patientOf(question: EligibilityQuestion): Promise<Draft<Answered.SubscriberInput>> {
    const found = await answer(question);
    count++;
    if (![found?.benefits, found?.rejections, found?.subscriber?.rejections].some((list) => list?.length)) {
      refuse("response-unusable", `The answer for patient ${count} of the 270 needs benefits or rejections.`);
    }
    return patientLevel(question, found);
  }

  async function receiverOf(
    source: AskedSource,
    { subscribers, ...receiver }: Asked.InformationReceiver,
  ): Promise<Draft<Answered.InformationReceiverInput>> {
    const rejections = await options.rejectReceiver?.(receiver);
    if (rejections?.length) return asReceiver({ ...receiver, rejections });
    const questions = subscribers.flatMap((subscriber) => questionsOf(source, receiver, subscriber));
    // A 271 repeats these only where the payer used them, as in a rejection.
    const name = omit(receiver, "otherIds", "address", "providerRole", "taxonomyCode");
    return asReceiver({ ...name, subscribers: await mapInTurn(questions, patientOf) });
  }

  const sources = await mapInTurn(asked.sources, async ({ receivers, ...source }) => {
    const rejections = await options.rejectSource?.(source);
    if (rejections?.length) return asSource({ ...source, rejections });
    return asSource({ ...source, receivers: await mapInTurn(receivers, (receiver) => receiverOf(source, receiver)) });
  });
  const { reference = asked.reference, date, time } = options;
  const purpose = asked.purpose === PURPOSES.cancellation ? PURPOSES.confirmation : PURPOSES.response;
  const data: Draft<Answered.EligibilityResponseInput> = { purpose, reference, date, time, sources };
  return checked((await loadPackage("271")).guide, data, options);
}

function questionsOf(source: AskedSource, receiver: AskedReceiver, family: Asked.Subscriber): EligibilityQuestion[] {
  const { dependents = [], ...subscriber } = family;
  const { inquiries = [] } = subscriber;
  const own = inquiries.length > 0 || dependents.length === 0 ? [{ source, receiver, subscriber, inquiries }] : [];
  return [
    ...own,
    ...dependents.map((dependent) => ({ source, receiver, subscriber, dependent, inquiries: dependent.inquiries })),
  ];
}
