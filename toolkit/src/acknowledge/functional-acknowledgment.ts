/** The TA1, and the 999 or 997 of each group. */
import type * as Ack997 from "@x12-sdk/997";
import type * as Ack4010 from "@x12-sdk/997/4010";
import type * as Ack from "@x12-sdk/999";
import { type InterchangeAcknowledgment, type InterchangeHeader, type TransactionInput } from "@x12-sdk/runtime";
import { catalog } from "../generated/catalog.js";
import { SEGMENT_FAULTS, TRANSACTION_FAULTS } from "../generated/jobs/acknowledge.js";
import { OTHER_CODES, UNKNOWN_CODES, VERDICTS } from "../generated/jobs/codes.js";
import type { GroupReceipt, InterchangeReceipt, TransactionReceipt } from "./receipt.js";
import { lazily, matching, realDate, type Echo } from "./reply.js";
import { elementCode, segmentCode, transactionCode, type Format } from "./syntax-codes.js";
import type { Fault } from "./transaction-errors.js";

/** Every field's path, such as `responses.segmentErrors.loop`. */
type Paths<Data> = Data extends readonly (infer Item)[]
  ? Paths<Item>
  : Data extends object
    ? { [Key in keyof Data & string]: Key | `${Key}.${Paths<Data[Key]>}` }[keyof Data & string]
    : never;

type Of999 = Ack.ImplementationAcknowledgmentInput;
type Of997 = Ack997.FunctionalAcknowledgmentInput | Ack4010.FunctionalAcknowledgmentInput;
/** A 997 is built as a 999 with some fields left empty. If a 997 has a field that a 999 lacks, no data fits. */
type Data = [Paths<Of997>] extends [Paths<Of999>]
  ? Omit<Of999, "group"> & {
      group: Omit<Of999["group"], "version"> & { version: Of999["group"]["version"] | undefined };
    }
  : { fieldOnlyIn997: Exclude<Paths<Of997>, Paths<Of999>> };
type SegmentError = Ack.SegmentErrorInput & { elementErrors: Ack.ElementErrorInput[] };

const MOST_CODES = 5;
const MOST_ELEMENT_ERRORS = 99;
/** AK302 and the counts of AK9 have six digits. */
const LARGEST_COUNT = 999_999;

/** Releases before 5010 have no 999. */
export function formatOf({ header, first, takes997 }: GroupReceipt, interchange: InterchangeHeader): Format {
  if (/^00[1-4]/.test(header.version ?? first?.version ?? interchange.version ?? "")) return "997-4010";
  return takes997 ? "997" : "999";
}

export function isAccepted({ errorCodes, acceptedCount, receivedCount }: GroupReceipt): boolean {
  return errorCodes.size === 0 && acceptedCount === receivedCount;
}

export function interchangeAcknowledgment({ header, note }: InterchangeReceipt): InterchangeAcknowledgment {
  return {
    controlNumber: (matching(header.controlNumber, /^\d{1,9}$/) ?? "").padStart(9, "0"),
    // A TA1 must have a date and a time, even when the ISA that it answers has none.
    date: realDate(header.date) ?? "2000-01-01",
    time: matching(header.time, /^([01]\d|2[0-3]):[0-5]\d$/) ?? "00:00",
    status: note ? VERDICTS.rejected : VERDICTS.accepted,
    note: note ?? OTHER_CODES.noInterchangeError,
  };
}

/** `transactions` are the group's own, and are read while the acknowledgment is written. */
export function functionalAcknowledgment(
  group: GroupReceipt,
  transactions: Iterable<TransactionReceipt>,
  format: Format,
  echo: Echo,
): TransactionInput {
  const isOld = format === "997-4010";
  const { header, first, errorCodes, receivedCount } = group;
  const acceptedCount = errorCodes.size > 0 ? 0 : group.acceptedCount;
  const functionalGroup = catalog.find(({ type }) => type === first?.type)?.functionalGroup;
  function* responses(): Generator<Ack.TransactionResponseInput> {
    let count = 0;
    for (const transaction of transactions) {
      const faults = transaction.faults.filter(({ groupCode }) => !groupCode || !errorCodes.has(groupCode));
      // Calling a transaction accepted would mislead when its whole group is refused.
      const isListed = faults.length > 0 || errorCodes.size === 0;
      if (isListed && (format === "999" || ++count <= LARGEST_COUNT))
        yield response({ ...transaction, faults }, format, echo);
    }
  }
  const data: Data = {
    group: {
      functionalGroup:
        matching(header.functionalGroup, /^[A-Z\d]{2}$/) ?? functionalGroup ?? UNKNOWN_CODES.functionalGroup,
      controlNumber: matching(header.controlNumber, /^\d{1,9}$/) ?? "0",
      version: isOld ? undefined : (echo.text(header.version ?? first?.version, 12) ?? "005010"),
    },
    responses: lazily(responses()),
    status: isAccepted(group) ? VERDICTS.accepted : acceptedCount > 0 ? VERDICTS.partlyAccepted : VERDICTS.rejected,
    declaredCount: Math.min(Number(matching(group.declaredCount, /^\d+$/) ?? receivedCount), LARGEST_COUNT),
    receivedCount: Math.min(receivedCount, LARGEST_COUNT),
    acceptedCount: Math.min(acceptedCount, LARGEST_COUNT),
    errorCodes: [...errorCodes].slice(0, MOST_CODES) as Ack.GroupErrorCode[],
  };
  return isOld ? { type: "997", version: "004010", data } : { type: format, data };
}

function response(
  { transactionSet, controlNumber, version, isClaims, faults }: TransactionReceipt,
  format: Format,
  echo: Echo,
): Ack.TransactionResponseInput {
  const codes = faults.map(({ issue }) => transactionCode(issue, format));
  const inSegments = faults.filter((_, index) => codes[index] === undefined);
  const errorCodes = [...new Set(codes.map((code) => code ?? TRANSACTION_FAULTS.inSegments))].sort((a, b) =>
    a.padStart(2).localeCompare(b.padStart(2), "en"),
  );
  return {
    transactionSet: matching(transactionSet, /^\d{3}$/) ?? UNKNOWN_CODES.transactionSet,
    controlNumber: (echo.text(controlNumber, 9) ?? "").padStart(4, "0"),
    version: format === "997-4010" ? undefined : echo.text(version, 35),
    segmentErrors: segmentErrors(inSegments, isClaims, format, echo),
    status: faults.length > 0 ? VERDICTS.rejected : VERDICTS.accepted,
    errorCodes: errorCodes.slice(0, MOST_CODES) as Ack.TransactionErrorCode[],
  };
}

function unitOf({ ids = {} }: Fault, isClaims: boolean): { kind: Ack.BusinessUnit["kind"]; id: unknown } {
  const [kind, id] = isClaims ? (["CLM01", ids.patientControlNumber] as const) : (["TRN02", ids.traceNumber] as const);
  return typeof id === "string" ? { kind, id } : { kind: "NM109", id: ids.memberId };
}

/** One entry for each fault of a whole segment, and one for all the faults in a segment's elements. */
function segmentErrors(faults: Fault[], isClaims: boolean, format: Format, echo: Echo): Ack.SegmentErrorInput[] {
  const entries = new Map<string, SegmentError>();
  for (const fault of faults.sort((a, b) => a.issue.segmentPosition! - b.issue.segmentPosition!)) {
    const { issue } = fault;
    const unit = unitOf(fault, isClaims);
    const errorCode = segmentCode(issue, format) as Ack.SegmentErrorCode;
    const key = [issue.segmentPosition, issue.segment, issue.loop, errorCode].join();
    const id = echo.exact(unit.id, 35);
    const entry: SegmentError = entries.get(key) ?? {
      segment: issue.segment ?? UNKNOWN_CODES.segment,
      segmentPosition: Math.min(issue.segmentPosition!, LARGEST_COUNT),
      loop: echo.text(issue.loop, 4),
      errorCode,
      businessUnits: format !== "999" || !id ? undefined : [{ kind: unit.kind, id }],
      elementErrors: [],
    };
    entries.set(key, entry);
    const place = /(\d\d)(?:-(\d\d?))?$/.exec(issue.element?.slice(issue.segment?.length) ?? "");
    if (
      errorCode !== SEGMENT_FAULTS.inElements ||
      !place ||
      place.index > 0 ||
      entry.elementErrors.length >= MOST_ELEMENT_ERRORS
    )
      continue;
    entry.elementErrors.push({
      elementPosition: Number(place[1]),
      componentPosition: place[2] ? Number(place[2]) : undefined,
      repetitionPosition: format === "997-4010" ? undefined : issue.repetition,
      elementId: matching(issue.elementNumber, /^\d{1,4}$/),
      errorCode: elementCode(issue, format) as Ack.ElementErrorCode,
      // A copy that is not exact would send the reader looking for a value that they never sent.
      value: echo.exact(issue.value?.slice(0, 99), 99),
    });
  }
  return [...entries.values()];
}
