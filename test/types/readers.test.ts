import { moduleNameOf } from "../../codegen/src/emit/catalog.js";
import { namedTypesOf } from "../../codegen/src/emit/named-types.js";
import { loadGuides } from "../../codegen/src/load/index.js";
import { describeSnippets } from "./compile.js";

const claims = (body: string) => `
  import { ProfessionalClaimBuilder, ProfessionalClaimReader } from "@x12-sdk/837p";
  const transaction = new ProfessionalClaimReader().read("").transactions[0]!;
  for await (const item of new ProfessionalClaimReader().claims("")) { ${body} }`;
const remittance = (body: string) => `
  import { RemittanceReader } from "@x12-sdk/835";
  for await (const item of new RemittanceReader().claims("")) { ${body} }`;

const EVERY_GUIDE = loadGuides().map((guide): [string, string] => {
  const pairs = [...namedTypesOf(guide).keys()].map((name) => `(data: sdk.${name}): sdk.${name}Input => data;`);
  const text = `import * as sdk from "${moduleNameOf(guide)}";
    for (const each of new sdk.${guide.name}Reader().read("").transactions) {
      if (each.valid) new sdk.${guide.name}Builder(each.data);
    }
    ${pairs.join("\n")}`;
  return [`what ${moduleNameOf(guide)} reads as its input`, text];
});

const ACCEPTED: [string, string][] = [
  ...EVERY_GUIDE,
  ["intact data as input", claims("if (transaction.intact) new ProfessionalClaimBuilder(transaction.data);")],
  [
    "taking an unchecked item apart",
    remittance("const { claim, payer, payment } = item; [claim.serviceLines, payer.address, payment.date];"),
  ],
  ["a computed field as present", claims("if (item.valid) item.claim.totalCharge satisfies string;")],
  [
    "either alternative without narrowing",
    claims(
      "if (item.valid) (item.billingProvider.lastName ?? item.billingProvider.organizationName) satisfies string;",
    ),
  ],
  [
    "a streamed claim and its context as input",
    claims(`if (item.valid) new ProfessionalClaimBuilder(item.header)
      .addBillingProvider(item.billingProvider).addSubscriber(item.subscriber).addClaim(item.claim);`),
  ],
  [
    "a careful look at damaged data",
    claims("if (!item.intact) [item.claim?.patientControlNumber?.length, item.claim?.unplaced?.[0]?.segment];"),
  ],
  [
    "narrowing any transaction on its type",
    `import { read } from "@x12-sdk/toolkit";
     for (const each of (await read("")).transactions) {
       if (each.valid && each.type === "835") each.data.payment.amount satisfies string;
     }`,
  ],
];

const REFUSED: [string, string, RegExp][] = [
  ["unchecked data as input", claims("new ProfessionalClaimBuilder(transaction.data);"), /not assignable/],
  ["an unchecked field as present", claims("transaction.data.submitter.etin;"), /submitter' is possibly 'undefined'/],
  [
    "an unchecked amount as present",
    remittance("item.claim.paidAmount.length;"),
    /paidAmount' is possibly 'undefined'/,
  ],
  [
    "an unchecked code as a known one",
    claims('item.subscriber?.gender satisfies "F" | "M" | "U" | undefined;'),
    /string/,
  ],
  ["a dependent as present", claims("if (item.valid) item.dependent.lastName;"), /dependent' is possibly/],
  ["a streamed subscriber's claims", claims("if (item.valid) item.subscriber.claims;"), /'claims' does not exist/],
  [
    "what follows the streamed claims",
    remittance("if (item.valid) item.header.providerAdjustments;"),
    /'providerAdjustments' does not exist/,
  ],
];

describeSnippets(ACCEPTED, REFUSED);
