/** The 277 that answers a 276. */
import type * as Asked from "@x12-sdk/276";
import type * as Answered from "@x12-sdk/277";
import type { IsoDate, IsoTime } from "@x12-sdk/runtime";
import { localNow } from "@x12-sdk/runtime/v1";
import { draft, omit, unlessEmpty, type Draft } from "../drafts.js";
import { CLAIM_NOT_FOUND } from "../generated/jobs/respond.js";
import { periodOf, serviceDateOf } from "../reconcile/values.js";
import { given } from "./fields.js";
import { checked, inquiryData, loadPackage, mapInTurn } from "./response.js";
import type { Awaitable, Inquiry, Optional, ResponseOptions, ResponseTransaction } from "./response.js";

/** One claim that a 276 asks about, with the loops around it. */
export type StatusQuestion = Omit<Asked.ClaimInContext, "header">;

type Statuses<Status extends { date: unknown }> = readonly Optional<Status, "date">[];

/** A claim that the payer found. What is omitted comes from the question, and a status's date is the response's. */
export interface StatusAnswer extends Omit<Answered.ClaimInput, "traceNumber" | "statuses" | "serviceLines"> {
  statuses: Statuses<Answered.ClaimStatusInput>;
  /** To answer a line that was asked about, spread it and add `paidAmount` and `statuses`. */
  serviceLines?:
    | readonly (Optional<Omit<Answered.ServiceLineInput, "statuses">, "units"> & {
        statuses: Statuses<Answered.LineStatusInput>;
      })[]
    | undefined;
}

export interface StatusResponseOptions extends ResponseOptions {
  /** BHT03. By default the 276's. */
  readonly reference?: string;
  /** Now, by default. */
  readonly date?: IsoDate;
  readonly time?: IsoTime;
  /** Return reasons to reject all that this submitter asks. */
  readonly rejectReceiver?: (
    receiver: StatusQuestion["receiver"],
  ) => Awaitable<readonly Answered.ReceiverStatusCode[] | undefined>;
  /** Return reasons to reject all that is asked for this provider. */
  readonly rejectProvider?: (
    provider: StatusQuestion["provider"],
  ) => Awaitable<readonly Answered.ProviderStatusCode[] | undefined>;
}

type Status = Answered.ClaimStatusInput | Answered.LineStatusInput;
type Rejected = Answered.InformationReceiverInput | Answered.ProviderInput;

const asReceiver = draft<Answered.InformationReceiverInput>();
const asProvider = draft<Answered.ProviderInput>();

const NOT_FOUND: StatusAnswer = { statuses: [{ codes: [CLAIM_NOT_FOUND] }] };
/** A 276 has these and a 277 does not. */
const OF_MEMBER = ["birthDate", "gender"] as const;
const OF_CLAIM = ["payerSystemId", "groupNumber", "totalCharge", "serviceLines"] as const;

/**
 * Calls `answer` for each claim asked about, in order. It returns the claim that was found, several, or `undefined` for
 * "not found". Throws an `X12Error` unless the result is valid.
 */
export async function statusResponse(
  inquiry: Inquiry<Asked.ClaimStatusRequest>,
  answer: (question: StatusQuestion) => Awaitable<StatusAnswer | readonly StatusAnswer[] | undefined>,
  options: StatusResponseOptions = {},
): Promise<ResponseTransaction<"277", Answered.ClaimStatusResponseInput>> {
  const asked = inquiryData<Asked.ClaimStatusRequest>(inquiry, "276", "payers");
  const now = localNow();
  const { reference = asked.reference, date = now.date, time = now.time } = options;
  const rejection = (codes: readonly object[]): Pick<Draft<Rejected>, "traceNumber" | "statuses"> => ({
    traceNumber: asked.reference,
    statuses: codes.map((code): Draft<NonNullable<Rejected["statuses"]>[number]> => ({ codes: [code], date })),
  });

  async function claimsOf(
    claims: readonly Asked.Claim[],
    loops: Omit<StatusQuestion, "claim">,
  ): Promise<Draft<Answered.ClaimInput>[]> {
    const answers = await mapInTurn(claims, async (claim) => {
      const found = [(await answer({ ...loops, claim })) ?? []].flat();
      return (unlessEmpty(found) ?? [NOT_FOUND]).map((each) => answeredClaim(claim, each, date));
    });
    return answers.flat();
  }

  async function providerOf(
    { subscribers, ...provider }: Asked.Provider,
    above: Pick<StatusQuestion, "payer" | "receiver">,
  ): Promise<Draft<Answered.ProviderInput>> {
    const codes = await options.rejectProvider?.(provider);
    if (codes?.length) return asProvider({ ...provider, ...rejection(codes) });
    const families = await mapInTurn(subscribers, async ({ claims = [], dependents = [], ...subscriber }) => {
      const loops = { ...above, provider, subscriber };
      const own = await claimsOf(claims, loops);
      const others = await mapInTurn(dependents, async ({ claims, ...dependent }) =>
        draft<Answered.DependentInput>()({
          ...omit(dependent, ...OF_MEMBER),
          claims: await claimsOf(claims, { ...loops, dependent }),
        }),
      );
      return draft<Answered.SubscriberInput>()({
        ...omit(subscriber, ...OF_MEMBER),
        claims: unlessEmpty(own),
        dependents: unlessEmpty(others),
      });
    });
    return asProvider({ ...provider, subscribers: families });
  }

  const payers = await mapInTurn(asked.payers, async ({ receivers, ...payer }) =>
    draft<Answered.PayerInput>()({
      ...payer,
      receivers: await mapInTurn(receivers, async ({ providers, ...receiver }) => {
        const codes = await options.rejectReceiver?.(receiver);
        if (codes?.length) return asReceiver({ ...receiver, ...rejection(codes) });
        return asReceiver({
          ...receiver,
          providers: await mapInTurn(providers, (each) => providerOf(each, { payer, receiver })),
        });
      }),
    }),
  );
  const data: Draft<Answered.ClaimStatusResponseInput> = { reference, date, time, payers };
  return checked((await loadPackage("277")).guide, data, options);
}

function answeredClaim(
  asked: Asked.Claim,
  { statuses, serviceLines, ...own }: StatusAnswer,
  date: IsoDate,
): Draft<Answered.ClaimInput> {
  const dated = (list: readonly Draft<Status>[] | undefined): Draft<Status>[] | undefined =>
    list?.map((status) => ({ date, ...given(status) }));
  // A claim that is answered without its lines needs dates of its own.
  const lineDates = serviceLines?.length ? [] : (asked.serviceLines ?? []).map(({ serviceDate }) => serviceDate);
  return draft<Answered.ClaimInput>()({
    serviceDate: serviceDateOf(periodOf(lineDates)),
    ...omit(asked, ...OF_CLAIM),
    ...given(own),
    statuses: dated(statuses),
    serviceLines: serviceLines?.map((line): Draft<Answered.ServiceLineInput> => ({
      units: "1",
      ...given(line),
      statuses: dated(line.statuses),
    })),
  });
}
