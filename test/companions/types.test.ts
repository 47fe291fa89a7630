import { describeSnippets } from "../types/compile.js";

function program(payer: string, ...edits: [from: string, to: string][]): string {
  const text = `
import { ProfessionalClaimBuilder, ProfessionalClaimReader } from "@x12-sdk/837p/payers/${payer}";
const address = { line1: "12 CEDAR ST", city: "DULUTH", state: "MN", postalCode: "558021200" };
const batch = new ProfessionalClaimBuilder({
  reference: "B1",
  submitter: { organizationName: "CEDAR", etin: "MGDOPTUM", contacts: [{ numbers: [{ kind: "TE", value: "2185550110" }] }] },
});
const subscriber = batch
  .addBillingProvider({ organizationName: "CLINIC", npi: "1999003019", employerId: "990000031", taxonomyCode: "207Q00000X", address })
  .addSubscriber({ lastName: "SAMPLE", memberId: "L301", groupNumber: "MCAL", payerSequence: "P" });
subscriber
  .addClaim({
    patientControlNumber: "C3001", placeOfService: "11", frequency: "1", diagnoses: [{ code: "J029" }],
    providerSignatureOnFile: "Y", acceptAssignment: "A", benefitsAssigned: "Y", releaseOfInformation: "Y",
    serviceFacility: { organizationName: "ANNEX", npi: "1999003019", address },
  })
  .addServiceLine({ procedure: { code: "99213" }, charge: "135.00", units: 1, diagnosisPointers: [1], serviceDate: "2026-04-03" });
const x12 = batch.toX12({ sender: "MGDOPTUM", controlNumber: 1, usage: "test" });
const [read] = new ProfessionalClaimReader().read(x12).transactions;
// more`;
  return edits.reduce((edited, [from, to]) => {
    if (!edited.includes(from)) throw new Error(`The sample has no ${from}`);
    return edited.replace(from, to);
  }, text);
}

const more = (payer: string, code: string) => program(payer, ["// more", code]);
const DEPENDENT =
  '{ relationship: "19", lastName: "SAMPLE", birthDate: "2015-05-05", gender: "M", address: { line1: "A", city: "B" }, claims: [] }';
const GROUP = "read.data.billingProviders[0]!.subscribers[0]!.groupNumber";

const ACCEPTED: [string, string][] = [
  ...["optumrx", "blue-shield-promise", "alameda-alliance"].map((payer): [string, string] => [
    `a claim for ${payer} without its fixed values, and what its reader returns`,
    more(payer, "if (read?.valid) new ProfessionalClaimBuilder(read.data);"),
  ]),
  ["a dependent for OptumRx", more("optumrx", `subscriber.addDependent(${DEPENDENT});`)],
  [
    "a frequency code of 2 for Blue Shield Promise",
    program("blue-shield-promise", ['frequency: "1"', 'frequency: "2"']),
  ],
  ["a required field of what is valid", more("optumrx", `if (read?.valid) ${GROUP}.length;`)],
  [
    "a required field of a streamed claim, and that claim as input",
    more(
      "optumrx",
      "for await (const each of new ProfessionalClaimReader().claims(x12)) if (each.valid) subscriber.addClaim(each.claim), each.subscriber.groupNumber.length;",
    ),
  ],
  [
    "a payer's data where the guide's is wanted",
    more("optumrx", 'if (read?.valid) read.data satisfies import("@x12-sdk/837p").ProfessionalClaimBatchInput;'),
  ],
];

const REFUSED: [string, string, RegExp][] = [
  [
    "a dependent for Blue Shield Promise",
    more("blue-shield-promise", `subscriber.addDependent(${DEPENDENT});`),
    /'addDependent' does not exist/,
  ],
  [
    "a dependent for Blue Shield Promise in nested data",
    program("blue-shield-promise", ['payerSequence: "P"', `payerSequence: "P", dependents: [${DEPENDENT}]`]),
    /NotAccepted<"dependents">/,
  ],
  [
    "a frequency code of 2 for Alameda Alliance",
    program("alameda-alliance", ['frequency: "1"', 'frequency: "2"']),
    /"2".* not assignable.*property 'frequency'/s,
  ],
  ["a missing group number for OptumRx", program("optumrx", ['groupNumber: "MCAL", ', ""]), /'groupNumber' is missing/],
  [
    "another value for a fixed field",
    program("optumrx", ['payerSequence: "P"', 'payerSequence: "P", payer: { payerId: "NP001" }']),
    /"NP001".*"ORXM1"/s,
  ],
  [
    "another receiver in the envelope",
    program("optumrx", ["controlNumber: 1", 'receiver: "NORTH", controlNumber: 1']),
    /"NORTH".*"OPTUMICE"/s,
  ],
  [
    "no sender where the payer fixes none",
    program("alameda-alliance", ['sender: "MGDOPTUM", ', ""]),
    /'sender' is missing/,
  ],
  [
    "the alternative that the payer rules out",
    program("blue-shield-promise", ["employerId:", "ssn:"]),
    /ssn|employerId/,
  ],
  [
    "both of the guide's alternatives",
    program("optumrx", ['lastName: "SAMPLE"', 'lastName: "SAMPLE", organizationName: "A"']),
    /lastName|organizationName/,
  ],
  [
    "trust in the payer's rules for what is only intact",
    more("optumrx", `if (read?.intact) ${GROUP}.length;`),
    /possibly 'undefined'/,
  ],
];

describeSnippets(ACCEPTED, REFUSED);
