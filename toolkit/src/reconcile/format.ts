/** A reconciliation for people. */
import { FREQUENCIES } from "../generated/jobs/codes.js";
import { stepsText } from "../outcome/outcome.js";
import type { Reconciling } from "./reconcile.js";
import { CLAIM_STATUSES } from "./result.js";
import type {
  ClaimEvent,
  ClaimReason,
  AnyReconciledClaim,
  ReconciledLine,
  Reconciliation,
  UnmatchedLine,
} from "./result.js";
import { distinct } from "./values.js";

export interface FormatOptions {
  /** Show each claim's history and lines, where otherwise only the reasons for a refusal are shown. */
  readonly details?: boolean;
}

type Row = readonly (string | undefined)[];

/** Lines of text, without their ends. They hold patient data. */
export function formatReconciliation(
  result: Reconciliation<AnyReconciledClaim>,
  options: FormatOptions = {},
): string[] {
  return [...reconciliationLines(result, options)];
}

export function* reconciliationLines(result: Reconciling, { details = false }: FormatOptions): Generator<string> {
  yield* claimLines(result.claims, details);
  yield* section(undefined, totalLines(result));
  yield* section("Responses that match no claim:", unmatchedLines(result));
  yield* section("Counted once:", duplicateLines(result));
}

function* section(title: string | undefined, lines: Iterable<string>): Generator<string> {
  let isFirst = true;
  for (const line of lines) {
    if (isFirst) yield* title ? ["", title] : [""];
    isFirst = false;
    yield title ? `    ${line}` : line;
  }
}

function* table(rows: readonly Row[], amountColumns: readonly number[]): Generator<string, undefined> {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell = "", at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  const pad = (cell = "", at: number): string =>
    amountColumns.includes(at) ? cell.padStart(widths[at]!) : cell.padEnd(widths[at]!);
  for (const row of rows) yield row.map(pad).join("  ").trimEnd();
}

function words(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `    ${line}`);
}

/** The columns' widths are known only after the last claim, so each claim's text waits until then. */
function* claimLines(claims: Iterable<AnyReconciledClaim>, details: boolean): Generator<string> {
  const rows: Row[] = [["Claim", "Status", "Charged", "Paid", "Service", "Patient", "Payer"]];
  const notes: (string | undefined)[] = [undefined];
  for (const claim of claims) {
    const { patientControlNumber, status, charged, paid, serviceDate, patient, payer } = claim;
    const day = typeof serviceDate === "object" ? serviceDate.from : serviceDate;
    const name = [patient.lastName, patient.firstName].filter(Boolean).join(", ");
    rows.push([patientControlNumber, status, charged, paid, day, name, payer.organizationName]);
    const own = [
      ...(details ? detailsOf(claim) : refusalsOf(claim)),
      ...claim.unmatchedLines.map((line) => words("No one line fits:", serviceOf(line), amountsOf(line))),
      ...followUpLines(claim),
      ...claim.warnings.map(({ message }) => message),
    ];
    notes.push(own.length > 0 ? JSON.stringify(own) : undefined);
  }
  if (rows.length === 1) return yield "There are no claims in these files.";
  const lines = table(rows, [2, 3]);
  for (const own of notes) {
    yield lines.next().value!;
    if (own) yield* indented(JSON.parse(own) as string[]);
  }
}

function isRefusal({ status }: { status?: string }): boolean {
  return status === "rejected" || status === "denied" || status === "pending";
}

/** A paid claim or line may be denied in part. */
function refusalsOf(claim: AnyReconciledClaim): string[] {
  const shown = (holder: AnyReconciledClaim | ReconciledLine): ClaimReason[] =>
    holder.reasons.filter((reason) => isRefusal(holder) || reason.nextStep);
  const ofLines = claim.serviceLines.flatMap((line) => {
    const outcome = line.status === "paid" && line.deniedAmount ? "denied in part" : line.status;
    return shown(line).map((each) => `Line ${line.lineNumber} ${outcome}: ${reasonOf(each)}`);
  });
  return distinct([...shown(claim).map(reasonOf), ...ofLines]);
}

function followUpLines({ deniedAmount, paidToPatientAmount, nextSteps }: AnyReconciledClaim): string[] {
  const line = words(
    deniedAmount && `Denied: ${deniedAmount}.`,
    paidToPatientAmount && `Paid to the patient: ${paidToPatientAmount}.`,
    nextSteps && `Next: ${stepsText(nextSteps)}.`,
  );
  return line ? [line] : [];
}

function detailsOf({ history, serviceLines }: AnyReconciledClaim): string[] {
  const events = history.flatMap((event) => {
    const shown = event.type === "835" && event.status === "paid" ? event.reasons.filter(isOnNoLine) : event.reasons;
    return [eventOf(event), ...indented(distinct(shown.map(reasonOf)))];
  });
  const lines = serviceLines.flatMap((line) => [
    words(
      `Line ${line.lineNumber}`,
      serviceOf(line),
      `${line.status},`,
      amountsOf(line),
      line.bundledLineNumber !== undefined && `(bundled into line ${line.bundledLineNumber})`,
    ),
    ...indented(line.reasons.map(reasonOf)),
  ]);
  return [...events, ...lines];

  function isOnNoLine(reason: ClaimReason): boolean {
    return !serviceLines.some(({ reasons }) => reasons.some((each) => reasonOf(each) === reasonOf(reason)));
  }
}

const SENDINGS = new Map<string, string>([
  [FREQUENCIES.replacement, "replacement sent"],
  [FREQUENCIES.void, "void sent"],
]);

function eventOf(event: ClaimEvent): string {
  const { date, type, level, status, frequency = "", traceNumber, reference, crossoverPayer, files } = event;
  const outcome = type === "TA1" && status === "sent" ? "received" : (SENDINGS.get(frequency) ?? status ?? "no status");
  const facts = [
    words(level !== "claim" && level, outcome),
    reference && `reference ${reference}`,
    amountsOf(event),
    traceNumber && `payment ${traceNumber}`,
    crossoverPayer && `passed on to ${crossoverPayer}`,
  ];
  return words(date, type.padEnd(5), facts.filter(Boolean).join(", "), files.length > 0 && `(${files.join(", ")})`);
}

function serviceOf({ revenueCode, procedure }: UnmatchedLine): string {
  return words(revenueCode, [procedure?.code, ...(procedure?.modifiers ?? [])].join("-"));
}

function amountsOf({ charged, paid }: { charged?: string; paid?: string }): string {
  return [charged && `charged ${charged}`, paid && `paid ${paid}`].filter(Boolean).join(", ");
}

function reasonOf(reason: ClaimReason): string {
  const { group, category, code, entity, amount, segment, segmentPosition, elementPosition, description, message } =
    reason;
  const element = `${segment}${elementPosition === undefined ? "" : String(elementPosition).padStart(2, "0")}`;
  const place = segment && words(element, segmentPosition !== undefined && `in segment ${segmentPosition}`);
  const codes = group ? `${group}-${code}` : [category, code, entity].filter(Boolean).join(":");
  return words(`[${codes}]`, amount, place && `${place}:`, description, message && `"${message}"`);
}

function totalLines({ totals }: Reconciling): Iterable<string> {
  const rows = CLAIM_STATUSES.filter((status) => totals[status].count > 0).map((status) => {
    const { count, charged, paid } = totals[status];
    return [status, String(count), charged, paid];
  });
  return rows.length === 0 ? [] : table([["Status", "Claims", "Charged", "Paid"], ...rows], [1, 2, 3]);
}

function* unmatchedLines({ unmatched }: Reconciling): Generator<string> {
  for (const each of unmatched) {
    yield words(each.patientControlNumber && `${each.patientControlNumber}:`, eventOf(each));
    yield* indented([each.message, ...(isRefusal(each) ? distinct(each.reasons.map(reasonOf)) : [])]);
  }
}

function duplicateLines({ duplicates }: Reconciling): string[] {
  return duplicates.map(({ type, reference, copies, files }) =>
    words(type, reference, `came ${copies} times`, files.length > 0 && `(${files.join(", ")})`),
  );
}
