import { describeSnippets } from "./compile.js";

const VALID = `
import { Gender, ProfessionalClaimBuilder } from "@x12-sdk/837p";

const address = { line1: "12 CEDAR ST", city: "DULUTH", state: "MN", postalCode: "558021200" };
const batch = new ProfessionalClaimBuilder({
  reference: "B1",
  submitter: { organizationName: "CEDAR", etin: "CEDAR", contacts: [{ numbers: [{ kind: "TE", value: "2185550110" }] }] },
  receiver: { organizationName: "LAKES", etin: "LAKES" },
});
const line = { procedure: { code: "87880" }, charge: 38.5, units: 1, diagnosisPointers: [1], serviceDate: "2026-04-02" };
batch
  .addBillingProvider({ organizationName: "CLINIC", npi: "1999003019", employerId: "990000031", address })
  .addSubscriber({
    lastName: "SAMPLE",
    memberId: "L301",
    gender: "F",
    payerSequence: "P",
    payer: { organizationName: "LAKES", payerId: "LK001" },
  })
  .addClaim({
    patientControlNumber: "C3001",
    placeOfService: "11",
    frequency: "1",
    providerSignatureOnFile: "Y",
    acceptAssignment: "A",
    benefitsAssigned: "Y",
    releaseOfInformation: "Y",
    diagnoses: [{ code: "J029" }],
  })
  .addServiceLine({
    procedure: { code: "99213", modifiers: ["25"] },
    charge: "135.00",
    units: 1,
    diagnosisPointers: [1],
    serviceDate: "2026-04-03",
  })
  .addServiceLine(line);
batch.toX12({ sender: "CEDAR", receiver: "LAKES", controlNumber: 1, usage: "test" });
`;

function edited(from: string, to: string) {
  if (!VALID.includes(from)) throw new Error(`The sample has no ${from}`);
  return VALID.replace(from, to);
}

const ACCEPTED: [string, string][] = [
  ["a claim that leaves out all that can be derived", VALID],
  ["a named constant", edited('gender: "F"', "gender: Gender.Female")],
  ["an explicit undefined", edited('gender: "F"', "gender: undefined, organizationName: undefined")],
  ["a readonly array", edited('["25"]', '["25"] as readonly string[]')],
  ["a range of dates", edited('"2026-04-03"', '{ from: "2026-04-03", to: "2026-04-05" }')],
  ["the other alternative", edited('employerId: "990000031"', 'ssn: "990000031"')],
  [
    "items from a stream",
    `${VALID} declare const rows: AsyncIterable<import("@x12-sdk/837p").BillingProviderInput>;
     batch.addBillingProviders(rows).addBillingProviders([]).validate();`,
  ],
];

const REFUSED: [string, string, RegExp][] = [
  ["a missing field of a claim", edited('patientControlNumber: "C3001",', ""), /'patientControlNumber' is missing/],
  ["a missing field of a line", edited('charge: "135.00",', ""), /'charge' is missing/],
  ["a missing field of the header", edited('reference: "B1",', ""), /'reference' is missing/],
  ["a missing field beside alternatives", edited('payerSequence: "P",', ""), /'payerSequence' is missing/],
  ["a missing field beside two sets of alternatives", edited(", address })", " })"), /'address' is missing/],
  ["a missing nested field", edited('code: "99213", ', ""), /'code' is missing/],
  ["neither alternative", edited('lastName: "SAMPLE",', ""), /'(lastName|organizationName)' is missing/],
  [
    "both alternatives",
    edited('lastName: "SAMPLE",', 'lastName: "SAMPLE", organizationName: "ACME",'),
    /property '(lastName|organizationName)'/,
  ],
  ["a wrong code", edited('gender: "F"', 'gender: "X"'), /"X".* not assignable.*property 'gender'/s],
  [
    "a code that only other fields allow",
    edited('OnFile: "Y"', 'OnFile: "W"'),
    /"W".* not assignable.*property 'providerSignatureOnFile'/s,
  ],
  ["an unknown field of a claim", edited('frequency: "1",', 'frequency: "1", colour: "RED",'), /'colour' does not/],
  ["an unknown field beside alternatives", edited('gender: "F"', 'sex: "F"'), /'sex' does not exist/],
  ["a misspelt field", edited("modifiers:", "modifier:"), /'modifier' does not exist.*'modifiers'/s],
  ["a Date", edited('"2026-04-03"', "new Date()"), /'Date' is not assignable.*property 'serviceDate'/s],
  ["an envelope with no usage", edited(', usage: "test"', ""), /'usage' is missing/],
];

describeSnippets(ACCEPTED, REFUSED);
