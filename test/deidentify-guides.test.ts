import { TransactionBuilder } from "@x12-sdk/runtime/v1";
import { annotate, deidentify, read } from "@x12-sdk/toolkit";
import { describe, expect, it } from "vitest";
import { Chance } from "./support/chance.js";
import { mutate } from "./support/mutations.js";
import { sampleData } from "./support/sample-data.js";
import { seededGuides } from "./support/seeded.js";

const ENVELOPE = { sender: "SENDER", receiver: "RECEIVER", controlNumber: 1, usage: "test", lineEnd: "\n" } as const;
const RUNS = Number(process.env.MUTATION_RUNS ?? 25);

/** The only text that may stay. It is told by the data's own names, apart from the marks in the specs. */
const PARTY_FIELD = String.raw`(\w*Name|prefix|suffix|npi|etin|naicCode|website|(tax|employer|payer|plan|facility|serviceProvider|pharmacyProcessor|primaryTax)Id|(address|contacts?|otherIds|alsoKnownAs)\b.*)`;
const MAY_STAY = [
  /^(submitter|receiver|payer|payee|group)\.(?!requester\.)/,
  /^(receiverId|systemVersion|payment\.(originator|payerBank\.company)\w+)$/,
  new RegExp(String.raw`^((sources|payers|receivers|providers|billingProviders)\[\d+]\.|receiver\.)+${PARTY_FIELD}$`),
  /\.(payTo|payToPlan|providerSummary|crossoverPayer|correctedPriorityPayers?|purchasedService)(\[\d])?\./,
  /\.\w+(Provider|Physician|Surgeon)s?(\[\d])?\.(?!.*subscribers)/,
  /\.otherCoverages\[\d+]\.(billingProvider|serviceFacilit\w+)(\[\d])?\./,
  /\.subscribers\[\d+]\.payer\./,
  /\.(payer|otherPayer\w*)(\[\d+])?\.(organizationName|payerId|planId)$/,
  /\.(otherPayerId|providerId|facilityCode|billType|question|pharmacyRejectCodes\[\d+]|adjudications\[\d+]\.payerId)$/,
  /\.(forms\[\d+]\.id|drugs?(\[\d+])?\.(gtin\d+|hibcc|upc|customerOrderNumber))$/,
  /\.coverages\[\d+]\.providers\[\d+]\./,
  /\.premiums\[\d+]\.paymentType$/,
  new RegExp(String.raw`^payer\.(requester\.)?${PARTY_FIELD}$`),
  // Codes for which the 278 and the 824 have no list.
  /\.(nursingHome\w+|decisionReasons\[\d+]|requestedInformation\[\d+]|conditions\[\d+]\..*|testCondition|surgeryCode|lastStayFacility)$/,
  /^results\[\d+]\.(group(Sender|Receiver)|controlNumber|transactionSet|version|.*\.(qualifier|role|function|errorCode|segment|loop|elementId|kind|agency|source|codeList|code))$/,
  /^responses\[\d+]\.(transactionSet|controlNumber|version|.*\.(segment|loop))$/,
];

/** It turns on a fixed day, which a moved date may pass. That is reported, and has a test of its own. */
const BY_THE_CALENDAR = "diagnosis-edition-for-date";

const build = (guide, seed, density) =>
  Buffer.from(new TransactionBuilder(guide, sampleData(guide, { seed, density }), { snip: 2 }).toX12(ENVELOPE));

const faultsOf = async (x12) =>
  (await read(x12, { rules: { [BY_THE_CALENDAR]: "off" } })).issues
    .map(({ rule, line, column, path }) => `${rule} ${line}:${column} ${path}`)
    .sort();

async function valuesOf(x12) {
  const file = await annotate(x12);
  return file.places.flatMap((place, index) => (place.kind === "envelope" ? [] : file.segment(index).values));
}

describe.each(await seededGuides())("$type $release", (guide) => {
  it("replaces all text and dates but providers' and payers' own, and keeps the issues", async () => {
    const strays = new Set();
    for (let seed = 0; seed < 4; seed++) {
      const input = build(guide, seed, seed < 2 ? 1 : 0.5);
      const { x12 } = await deidentify(input, { key: `key ${seed}` });
      expect(await faultsOf(x12)).toEqual(await faultsOf(input));

      const [before, after] = [await valuesOf(input), await valuesOf(x12)];
      before.forEach(({ value, note, path = "" }, index) => {
        if (value === "") return;
        expect(note, path).toBeDefined();
        const stayed = after[index].value === value && /[1-9A-Z]/i.test(value);
        if (note.holds === "date" && value.length > 4 && note.formats[0] !== "time") expect(stayed, path).toBe(false);
        if (note.codes || note.privacy === "public") expect(after[index].value, path).toBe(value);
        const isAllowed = MAY_STAY.some((pattern) => pattern.test(path)) && !path.endsWith(".ssn");
        if (note.holds === "text" && stayed && !isAllowed) strays.add(path.replace(/\d+]/g, "]"));
      });
    }
    expect([...strays]).toEqual([]);
  });

  it("keeps the faults of a damaged file, and lets no patient's value through", async () => {
    for (let seed = 0; seed < RUNS; seed++) {
      const chance = new Chance(seed);
      const valid = build(guide, seed, chance.pick([0, 0.1, 0.3]));
      const secrets = (await valuesOf(valid)).filter(
        ({ note, value }) => note?.privacy === "private" && value.length > 9,
      );
      const { bytes: input, names } = mutate(valid, chance);
      if ((await annotate(input)).places.length === 0) continue;

      const { x12, lostIssues, addedIssues } = await deidentify(input, { key: "key" });
      const story = `Seed ${seed}, after ${names.join(", ")}`;
      expect(
        [...lostIssues, ...addedIssues].filter(({ rule }) => rule !== BY_THE_CALENDAR),
        story,
      ).toEqual([]);
      expect(await faultsOf(x12), story).toEqual(await faultsOf(input));
      const output = Buffer.from(x12).toString("latin1");
      expect(
        secrets.filter(({ value }) => output.includes(value)).map(({ path }) => path),
        story,
      ).toEqual([]);
    }
  });
});
