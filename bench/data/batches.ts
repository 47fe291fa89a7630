/** Puts a sample's items into the builder of its type. */
import { EligibilityResponseBuilder } from "@x12-sdk/271";
import { RemittanceBuilder } from "@x12-sdk/835";
import { InstitutionalClaimBuilder, type BillingProviderInput as Hospital } from "@x12-sdk/837i";
import { guide, ProfessionalClaimBuilder, type BillingProviderInput as Clinic, type ClaimInput } from "@x12-sdk/837p";
import { type CheckOptions, lazyItems, writeChunks, type WriteOptions } from "@x12-sdk/runtime";
import { billingProviders } from "./claim-parts.js";
import { answeredSubscribers } from "./eligibility.js";
import { institutionalClaim } from "./institutional.js";
import { CLAIM_BATCH, PAYER } from "./people.js";
import { professionalClaim } from "./professional.js";
import { Random, times } from "./random.js";
import { claimGroups, remittanceHeader } from "./remittance.js";
import type { Sample } from "./sample.js";

const SEED = 837;
const TRANSACTIONS_PER_INTERCHANGE = 500;

export const ENVELOPE = {
  sender: "NORTHSHORE",
  receiver: "LAKESPLAN",
  controlNumber: 1,
  usage: "test",
  date: "2026-04-06",
  time: "09:30",
} as const;

/** `Array.from` has all the items made at once. Left as they are, they are made while they are written. */
type Hold = <Item>(items: Iterable<Item>) => Iterable<Item>;

interface Batch {
  chunks(options: WriteOptions): AsyncIterable<string>;
}

export function batchOf(
  { type, count, variant }: Sample,
  hold: Hold = (items) => items,
  options?: CheckOptions,
): Batch {
  const random = new Random(SEED);
  switch (type) {
    case "837P":
      return new ProfessionalClaimBuilder(CLAIM_BATCH, options).addBillingProviders(
        hold(clinics(random, count, variant)),
      );
    case "837I": {
      const hospitals = billingProviders(random, count, "HOSPITAL", institutionalClaim.bind(null, random));
      return new InstitutionalClaimBuilder(CLAIM_BATCH, options).addBillingProviders(
        hold(hospitals as Iterable<Hospital>),
      );
    }
    case "835": {
      const header = remittanceHeader(claimGroups(new Random(SEED), count));
      return new RemittanceBuilder(header, options).addClaimGroups(hold(claimGroups(random, count)));
    }
    case "271": {
      const batch = new EligibilityResponseBuilder({ purpose: "11", reference: "ELIG0406" }, options);
      batch
        .addSource({ role: "PR", ...PAYER })
        .addReceiver({ role: "1P", organizationName: "BIRCH FAMILY CLINIC", npi: "1999002011" })
        .addSubscribers(hold(answeredSubscribers(random, count)));
      return batch;
    }
  }
}

function clinics(random: Random, count: number, variant: Sample["variant"]): Iterable<Clinic> {
  const claim = (number: number, isSecondary: boolean): ClaimInput => {
    const made = professionalClaim(random, number, isSecondary);
    // The worst case for the rule that remembers claim numbers. An odd factor keeps them all different.
    if (variant === "scattered claim numbers") made.patientControlNumber = `C${Math.imul(number, 0x9e3779b1) >>> 0}`;
    // An error of level 2, which a 999 and a 277CA must both report.
    return variant === "every claim in error" ? { ...made, acceptAssignment: "Z" as never } : made;
  };
  return billingProviders(random, count, "CLINIC", claim) as Iterable<Clinic>;
}

/** A sample's X12, in flat memory. */
export async function* chunksOf(sample: Sample): AsyncGenerator<string> {
  const { count, variant } = sample;
  if (variant !== "a transaction per claim") {
    yield* batchOf(sample).chunks({ ...ENVELOPE, allowInvalid: variant === "every claim in error" });
    return;
  }
  const random = new Random(SEED);
  for (let made = 0, controlNumber = 1; made < count; made += TRANSACTIONS_PER_INTERCHANGE, controlNumber++) {
    const transactions = times(Math.min(TRANSACTIONS_PER_INTERCHANGE, count - made), () => ({
      type: "837P",
      data: { ...CLAIM_BATCH, billingProviders: [lazyItems(clinics(random, 1, variant))] },
    }));
    yield* writeChunks({ interchanges: [{ ...ENVELOPE, controlNumber, groups: [{ transactions }] }] }, [guide]);
  }
}
