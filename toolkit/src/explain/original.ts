/** The parts of the file that was sent which an acknowledgment points at. */
import type { ClaimInContext } from "@x12-sdk/837p";
import type { Envelope, EventOptions, Issue, Placement, ReadEvent } from "@x12-sdk/runtime";
import { detached } from "../detached.js";
import { isNotX12 } from "../passed-over.js";
import { addTo } from "../reconcile/values.js";
import type { Finding } from "./explanation.js";
import { pointsAtFields, sentClaim, type SentClaim, type WantedClaim } from "./sent-claim.js";

export interface SentSegment extends Omit<Placement, "subject"> {
  /** The patient control number of the claim that it is in. */
  readonly claim: string | undefined;
}

export interface SentTransaction {
  /** By position: those that were asked for, and the one before each. */
  readonly placements: Map<number, SentSegment>;
  /** Its errors at and beside those positions. */
  readonly issues: Map<number, Issue[]>;
}

export interface Wanted {
  /** Segment positions, by `transactionKey`. */
  readonly positions: Map<string, Set<number>>;
  /** By patient control number. */
  readonly claims: Map<string, WantedClaim>;
}

/** GS06 is a number, so its leading zeros do not count. ST02 is text. */
export function transactionKey(group: string | undefined, transaction: string | undefined): string {
  return `${Number(group)} ${transaction}`;
}

export function matchOf(candidates: readonly unknown[]): Finding["match"] {
  return candidates.length === 1 ? "found" : candidates.length === 0 ? "absent" : "ambiguous";
}

function sentSegment({ subject, ...segment }: Placement): SentSegment {
  return detached({ ...segment, claim: subject?.data.patientControlNumber as string | undefined });
}

export interface OriginalReader {
  readonly read: (options: EventOptions, take: (event: ReadEvent) => void) => Promise<void>;
  /** Whether it can be read a second time. */
  readonly canRepeat: boolean;
}

function keyOf({ group, transaction }: Envelope): string {
  return transactionKey(group.controlNumber, transaction.controlNumber);
}

/** The claims whose statuses point at fields, and the levels above them, each after the key of its transaction. */
async function pathsOfClaims(read: OriginalReader["read"], wanted: Wanted): Promise<Set<string>> {
  const paths = new Set<string>();
  await read({ snip: 1 }, (event) => {
    if (event.kind !== "item") return;
    const { path, envelope, claim } = event.item as typeof event.item & { claim?: { patientControlNumber?: string } };
    const answer = wanted.claims.get(claim?.patientControlNumber ?? "");
    if (!answer || !pointsAtFields(answer)) return;
    for (const { index } of path.matchAll(/]/g)) paths.add(keyOf(envelope) + path.slice(0, index + 1));
  });
  return paths;
}

export class Original {
  readonly transactions = new Map<string, SentTransaction[]>();
  readonly claims = new Map<string, SentClaim[]>();
  readonly interchanges: number[] = [];
  readonly groups: number[] = [];
  /** Why nothing could be read, if that is so. */
  refusal: Issue | undefined;
  private current: SentTransaction = { placements: new Map(), issues: new Map() };
  /** Those wanted of the open transaction, from its first placement on. */
  private positions: Set<number> | undefined;
  /** The segments of the open claim, and of the loops that it is in. */
  private open: Placement[] = [];

  private constructor(private readonly wanted: Wanted) {}

  /** The fast path reads all but the loops that a reason may quote. */
  static async read({ read, canRepeat }: OriginalReader, wanted: Wanted): Promise<Original> {
    const hasFields = [...wanted.claims.values()].some(pointsAtFields);
    const paths = hasFields && canRepeat ? await pathsOfClaims(read, wanted) : new Set<string>();
    const placementsIn: EventOptions["placementsIn"] = ({ envelope, path, firstPosition, lastPosition }) => {
      const key = keyOf(envelope);
      const positions = wanted.positions.get(key);
      if (positions) for (let at = firstPosition; at <= lastPosition + 1; at++) if (positions.has(at)) return true;
      return hasFields && paths.has(key + path);
    };
    const original = new Original(wanted);
    await read({ placements: true, placementsIn: hasFields && !canRepeat ? undefined : placementsIn }, (event) =>
      original.take(event),
    );
    if (original.interchanges.length > 0) original.refusal = undefined;
    return original;
  }

  private take(event: ReadEvent): void {
    if (event.kind === "issue" && isNotX12(event.issue)) {
      const { severity, rule, snip, message } = event.issue;
      this.refusal = { severity, rule, snip, message: `The original cannot be used. ${message}` };
    } else if (event.kind === "issue" && event.issue.severity === "error" && event.issue.transaction !== undefined) {
      const position = event.issue.segmentPosition ?? 0;
      if ([-1, 0, 1].some((step) => this.positions?.has(position + step) ?? true))
        addTo(this.current.issues, position, detached(event.issue));
    } else if (event.kind === "placement") {
      const { placement, envelope } = event;
      const positions = (this.positions ??= this.wanted.positions.get(keyOf(envelope)) ?? new Set());
      const { segmentPosition } = placement;
      if (positions.has(segmentPosition) || positions.has(segmentPosition + 1))
        this.current.placements.set(segmentPosition, sentSegment(placement));
      if (this.wanted.claims.size > 0) this.follow(placement);
    } else if (event.kind === "item") {
      const { path, claim, header } = event.item as { path: string } & Partial<
        Pick<ClaimInContext, "claim" | "header">
      >;
      const id = claim?.patientControlNumber;
      const wanted = typeof id === "string" && this.wanted.claims.get(id);
      if (wanted) addTo(this.claims, detached([id])[0]!, sentClaim(header?.reference, this.around(path), wanted));
    } else if (event.kind === "transaction") {
      const key = transactionKey(event.group.controlNumber, event.transaction.controlNumber);
      if (this.wanted.positions.has(key)) addTo(this.transactions, key, this.current);
      this.current = { placements: new Map(), issues: new Map() };
      this.open = [];
      this.positions = undefined;
    } else if (event.kind === "group") this.groups.push(Number(event.group.controlNumber));
    else if (event.kind === "interchange") this.interchanges.push(Number(event.interchange.controlNumber));
  }

  /** Lets go of what lies in earlier claims and in the levels that have ended. */
  private follow(placement: Placement): void {
    const isBoundary =
      placement.opensLoop && (placement.elements[0] === "HL" || placement.subject?.path === placement.path);
    if (isBoundary) this.open = this.around(placement.path);
    this.open.push(placement);
  }

  private around(path: string): Placement[] {
    // A named loop that does not repeat, such as the payer, belongs to the level that holds it.
    return this.open.filter((each) =>
      path.startsWith(each.subject?.path ?? each.path.slice(0, each.path.lastIndexOf("]") + 1)),
    );
  }
}
