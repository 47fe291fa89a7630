/** What was received, boiled down to what its acknowledgments need. */
import type {
  GroupHeader,
  GuideIdentity,
  InterchangeHeader,
  Issue,
  IssueSubject,
  ReadEvent,
  Streamed,
} from "@x12-sdk/runtime";
import {
  ACKNOWLEDGMENT_SETS,
  ACKNOWLEDGMENT_TYPES,
  CLAIM_GROUPS,
  TYPES_WITHOUT_ST03,
} from "../generated/jobs/acknowledge.js";
import { FUNCTIONAL_GROUPS } from "../generated/jobs/codes.js";
import { claimRecord, isClaim, type ClaimRecord } from "./claim-record.js";
import { faultInGroupHeader } from "./group-faults.js";
import type { Kind, Policy } from "./policy.js";
import type { Spool, SpoolFactory } from "./spool.js";
import { groupCode, interchangeNote } from "./syntax-codes.js";
import { TransactionErrors, type ContextError, type Fault } from "./transaction-errors.js";

export interface TransactionReceipt {
  readonly type: string;
  readonly transactionSet: string;
  readonly controlNumber: string;
  readonly version: string | undefined;
  readonly isClaims: boolean;
  readonly faults: Fault[];
  /** Its BHT03, and its submitter and receiver, for a 277CA. */
  readonly header: Record<string, unknown>;
  readonly claimCount: number;
  readonly contextErrors: ContextError[];
}

export interface GroupReceipt {
  header: GroupHeader;
  declaredCount: string | undefined;
  readonly errorCodes: Set<string>;
  receivedCount: number;
  acceptedCount: number;
  /** How many of its transactions are acknowledgments themselves. */
  acknowledgmentCount: number;
  /** The first transaction's, for a group that lacks its GS. */
  first?: Kind;
  /** Whether its receiver answers it with a 997, though it is 5010. */
  takes997?: boolean;
  /** The AK905 codes that all of its transactions so far have a fault for. */
  sharedCodes?: string[];
}

export interface InterchangeReceipt {
  readonly header: InterchangeHeader;
  /** The TA105 of the first fault in the envelope. */
  readonly note: string | undefined;
  readonly groups: GroupReceipt[];
  readonly transactions: Spool<TransactionReceipt>;
  readonly claims: Spool<ClaimRecord>;
}

export function isAcknowledgment({ header, acknowledgmentCount, receivedCount }: GroupReceipt): boolean {
  return receivedCount === 0
    ? header.functionalGroup === FUNCTIONAL_GROUPS.acknowledgment
    : acknowledgmentCount === receivedCount;
}

export interface CollectorSettings {
  readonly createSpool: SpoolFactory;
  readonly wantsClaims: boolean;
  /** How many errors to keep for one transaction. */
  readonly limit: number;
  readonly policy: Policy;
  readonly guides: readonly GuideIdentity[];
}

/** Turns a stream of events into one receipt for each interchange. */
export class ReceiptCollector {
  private note: string | undefined;
  private groups: GroupReceipt[] = [];
  private group = newGroup();
  private errors: TransactionErrors;
  private claimCount = 0;
  private spools: Pick<InterchangeReceipt, "transactions" | "claims">;

  constructor(private readonly settings: CollectorSettings) {
    this.errors = new TransactionErrors(settings.limit);
    this.spools = this.newSpools();
  }

  /** Returns a receipt when an interchange ends. Its spools are then the caller's to close. */
  take(event: ReadEvent): InterchangeReceipt | undefined {
    if (event.kind === "issue" && event.issue.severity === "error") this.error(event.issue, event.subject);
    else if (event.kind === "item") this.endItem(event.item);
    else if (event.kind === "transaction") this.endTransaction(event);
    else if (event.kind === "group") {
      for (const code of this.group.sharedCodes ?? []) this.group.errorCodes.add(code);
      this.groups.push(Object.assign(this.group, { header: event.group, declaredCount: event.declaredCount }));
      this.group = newGroup();
    } else if (event.kind === "interchange") {
      const receipt = { header: event.interchange, note: this.note, groups: this.groups, ...this.spools };
      this.note = undefined;
      this.groups = [];
      this.spools = this.newSpools();
      return receipt;
    }
    return undefined;
  }

  close(): void {
    this.spools.transactions.close();
    this.spools.claims.close();
  }

  private newSpools(): ReceiptCollector["spools"] {
    return { transactions: this.settings.createSpool(), claims: this.settings.createSpool() };
  }

  private error(issue: Issue, subject: IssueSubject | undefined): void {
    const { policy, wantsClaims } = this.settings;
    if (issue.transaction !== undefined) {
      if (policy.rejects(issue)) this.errors.addFault(issue, subject);
      if (issue.snip > 2 && !subject && wantsClaims) this.errors.addContextError(issue);
    } else if (policy.rejects(issue)) {
      const code = issue.group === undefined ? undefined : groupCode(issue);
      if (code) this.group.errorCodes.add(code);
      else this.note ??= interchangeNote(issue);
    }
  }

  private endItem(item: Streamed): void {
    this.errors.endItem(item);
    if (!this.settings.wantsClaims || !isClaim(item)) return;
    this.spools.claims.add(claimRecord(item));
    this.claimCount++;
  }

  private endTransaction({ transaction, transactionSet, group }: Extract<ReadEvent, { kind: "transaction" }>): void {
    const { type, version, controlNumber } = transaction;
    const { policy, guides, wantsClaims, limit } = this.settings;
    const { faults: found, contextErrors } = this.errors.end();
    const faults = found.filter(({ issue }) => policy.rejects(issue, transaction));
    for (const fault of faults) {
      const { issue } = fault;
      fault.groupCode = faultInGroupHeader(issue, transactionSet, group, guides);
      // A payer's rule about the ISA is raised on each transaction.
      if (issue.element?.startsWith("ISA")) this.note ??= interchangeNote(issue);
    }
    const codes = faults.flatMap(({ groupCode }) => groupCode ?? []);
    this.group.sharedCodes = this.group.sharedCodes?.filter((code) => codes.includes(code)) ?? codes;
    const { reference, submitter, receiver } = transaction.data ?? {};
    this.spools.transactions.add({
      type,
      transactionSet,
      controlNumber,
      version: (transaction.versionInHeader ?? !TYPES_WITHOUT_ST03.includes(type)) ? version : undefined,
      isClaims: isClaim(transaction) || CLAIM_GROUPS.includes(group.functionalGroup),
      faults,
      header: wantsClaims ? { reference, submitter, receiver } : {},
      claimCount: this.claimCount,
      contextErrors,
    });
    this.group.first ??= { type, version };
    this.group.takes997 ??= policy.answersWith997(type === "unknown" ? undefined : transaction);
    this.group.receivedCount++;
    if (faults.length === 0) this.group.acceptedCount++;
    if (ACKNOWLEDGMENT_TYPES.includes(type) || ACKNOWLEDGMENT_SETS.includes(transactionSet))
      this.group.acknowledgmentCount++;
    this.errors = new TransactionErrors(limit);
    this.claimCount = 0;
  }
}

function newGroup(): GroupReceipt {
  return {
    header: {},
    declaredCount: undefined,
    errorCodes: new Set(),
    receivedCount: 0,
    acceptedCount: 0,
    acknowledgmentCount: 0,
  };
}
