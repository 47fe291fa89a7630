/** The people and organizations of a claim, as its 835 names them. */
import type { ClaimInput, Payee, RenderingProvider } from "@x12-sdk/835";
import { UNKNOWN } from "../acknowledge/reply.js";
import { draft, pick, type Draft } from "../drafts.js";
import { TAX_IDS } from "../generated/jobs/codes.js";
import { NAME } from "../next-claim/assemble.js";
import { compact } from "../reconcile/values.js";
import type { AnyReceived, Provider, ReceivedClaim } from "./decisions.js";
import { given } from "./fields.js";
import { refuse } from "./response.js";

const LONGEST_NAME = 60;

/** For callers without types, and items that were not narrowed. */
export function checkedClaim(received: unknown, path?: string): AnyReceived {
  const item = (received ?? {}) as Partial<AnyReceived> & { intact?: boolean };
  if (item.intact === false) refuse("response-unusable", "The claim is damaged. Reject it with a 999 or 277CA.", path);
  if (!item.billingProvider || !item.subscriber || !Array.isArray(item.claim?.serviceLines)) {
    refuse("response-unusable", "Give the claim with the loops around it, as a reader's claims() gives it.", path);
  }
  return item as AnyReceived;
}

/** Who the claim asks to have paid. One 835 has one payee, so group your decisions by this. */
export function payeeOf(received: ReceivedClaim): Payee {
  const { billingProvider } = checkedClaim(received);
  const { payTo, payToPlan } = billingProvider;
  // In 5010 the pay-to loop is only an address. In 4010 it names a provider.
  const party = payToPlan ?? (payTo?.organizationName || payTo?.lastName ? payTo : billingProvider);
  const { npi, organizationName, lastName, firstName } = party;
  const wholeName = [lastName, firstName].filter(Boolean).join(" ");
  const payee = draft<Payee>()({
    organizationName: organizationName ?? (wholeName.length > LONGEST_NAME ? lastName : wholeName),
    ...(npi ? { npi, taxId: taxIdOf(party) } : { primaryTaxId: taxIdOf(party) }),
    address: (payToPlan ?? payTo ?? party).address,
  });
  return compact(payee) as Payee;
}

export function payeeId({ npi, primaryTaxId, planId }: Pick<Payee, "npi" | "primaryTaxId" | "planId">): string {
  return (npi ?? primaryTaxId ?? planId)!;
}

function taxIdOf({ employerId, ssn, otherIds }: Provider): string | undefined {
  return employerId ?? ssn ?? otherIds?.find(({ qualifier }) => TAX_IDS.includes(qualifier))?.id;
}

export function membersOf({ subscriber, dependent }: AnyReceived, release: string): Draft<ClaimInput> {
  // A 4010 835 requires a first name, and has no standard health id for a subscriber.
  const isOld = release === "4010";
  const ids = isOld ? (["memberId"] as const) : (["memberId", "standardHealthId"] as const);
  const patient = pick(dependent ?? subscriber, "firstName", "middleName", "suffix", ...ids);
  const hasId = ids.some((name) => name in given(subscriber));
  return {
    patient: draft<NonNullable<ClaimInput["patient"]>>()({
      lastName: dependent?.lastName ?? subscriber.lastName ?? subscriber.organizationName,
      firstName: isOld ? UNKNOWN : undefined,
      ...patient,
    }),
    subscriber:
      dependent && hasId
        ? draft<NonNullable<ClaimInput["subscriber"]>>()(pick(subscriber, ...NAME, ...ids))
        : undefined,
  };
}

/** Who gave the care, unless that is the payee. */
export function renderingProviderOf(
  { claim, billingProvider }: AnyReceived,
  payee: string,
): Draft<RenderingProvider> | undefined {
  const provider: Provider & Pick<RenderingProvider, "middleName" | "suffix"> =
    claim.renderingProvider ?? billingProvider;
  const [npi, taxId] = [provider.npi, taxIdOf(provider)];
  if ((npi ?? taxId ?? payee) === payee) return undefined;
  return draft<RenderingProvider>()({ ...pick(provider, ...NAME), ...(npi ? { npi } : { taxId }) });
}
