import type { AuthorizationResponse } from "@x12-sdk/278/response";
import type { Damaged, Issue, Source } from "@x12-sdk/runtime";
import { detached } from "../detached.js";
import { INTERIM_RESPONSES } from "../generated/jobs/codes.js";
import { read, type AnyReadOptions } from "../read.js";
import { eventDecision, type PatientEvent, type Rejection } from "./decision.js";
import type { Authorization } from "./result.js";

type ResponseData = Damaged<AuthorizationResponse>;

export interface AuthorizationResult {
  /** One for each patient event, and one for a response that has none. */
  readonly authorizations: Authorization[];
  readonly issues: Issue[];
}

/** After these, a decision may be missing or stand under the wrong level. */
const DOUBTS = /^(envelope-trailer-missing|level-parent|loop-repeated)$/;

/** The decisions in a 278 response's data. Damaged data is welcome. */
export function authorizationsOf(data: ResponseData): Promise<Authorization[]> {
  return decisionsIn(data, true);
}

/** The decisions of every 278 response in a file, each with what to put on a claim. */
export async function readAuthorizations(source: Source, options: AnyReadOptions = {}): Promise<AuthorizationResult> {
  const { interchanges, issues } = await read(source, options);
  const doubted = new Set(
    issues
      .filter(({ rule }) => DOUBTS.test(rule))
      .map((each) => [each.interchange, each.group, each.transaction].join()),
  );
  const parts = interchanges.flatMap(({ groups }, interchange) =>
    groups.flatMap(({ transactions }, group) =>
      transactions.flatMap((each, at) =>
        each.type === "278Response" ? [decisionsIn(each.data, !doubted.has([interchange, group, at].join()))] : [],
      ),
    ),
  );
  return { authorizations: (await Promise.all(parts)).flat(), issues };
}

async function decisionsIn(data: ResponseData, isSound: boolean): Promise<Authorization[]> {
  const labels = await import("@x12-sdk/278/response");
  const { reference, kind = "", payer } = data;
  const subscriber = payer?.requester?.subscriber;
  const dependent = subscriber?.dependent;
  const above = [payer?.systemRejections, payer?.rejections, payer?.requester?.rejections, subscriber?.rejections];

  const authorizationOf = (person: typeof subscriber | typeof dependent, event: PatientEvent): Authorization => {
    const rejections: Rejection[] = [...above, person === dependent ? dependent?.rejections : []].flatMap(
      (each) => each ?? [],
    );
    const decision = eventDecision(event, rejections, isSound, labels);
    const { lastName, firstName, birthDate, memberId = subscriber?.memberId } = person ?? {};
    const isFinal = !INTERIM_RESPONSES.includes(kind) && decision.status !== "pending";
    return detached({
      reference,
      isFinal,
      patient: person && { lastName, firstName, birthDate, memberId },
      ...decision,
    });
  };
  const all = [subscriber, dependent].flatMap((person) =>
    (person?.events ?? []).map((event) => authorizationOf(person, event)),
  );
  return all.length > 0 ? all : [authorizationOf(dependent ?? subscriber, {})];
}
