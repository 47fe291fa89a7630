/** The STC segments of a 277 or 277CA as reasons. */
import { CODE_SETS } from "../../generated/jobs/codes.js";
import { statusesOf, statusOutcome, type Status, type WithStatuses } from "../../outcome/statuses.js";
import type { ClaimReason } from "../result.js";
import { amountOf, periodOf, unlessEmpty, type LooseDate } from "../values.js";
import type { AnsweredLine, Procedure } from "./facts.js";

export interface StatusLine extends WithStatuses {
  readonly lineControlNumber?: string;
  readonly procedure?: Procedure;
  readonly revenueCode?: string;
  readonly serviceDate?: LooseDate;
  readonly charge?: string;
}

export function statusReasons(statuses: readonly Status[] = []): ClaimReason[] {
  return statuses.flatMap(({ codes = [], message }) =>
    codes.map(({ category, code = "", entity, codeList }, index) => ({
      kind: "status" as const,
      category,
      code,
      entity,
      codeList,
      message: index === 0 ? message : undefined,
    })),
  );
}

export function statusLineOf(line: StatusLine): AnsweredLine {
  const isRevenueCode = line.procedure?.qualifier === CODE_SETS.revenue;
  const statuses = statusesOf(line);
  const { status, nextSteps } = statusOutcome(statuses);
  return {
    lineControlNumber: line.lineControlNumber,
    procedure: isRevenueCode ? undefined : line.procedure,
    revenueCode: isRevenueCode ? line.procedure?.code : line.revenueCode,
    period: periodOf([line.serviceDate]),
    charged: amountOf(line.charge),
    status,
    nextSteps: unlessEmpty(nextSteps),
    reasons: statusReasons(statuses),
  };
}
