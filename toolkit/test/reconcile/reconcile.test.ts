import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { acknowledge, parseCodeList, read, reconcile } from "../../src/index.js";
import { accepted, denial, HILLS, receipt, rejected, remitted, reversal, sent, ta1, wrap } from "./files.js";
import { STORIES } from "./stories.js";
import { seededRuns, seededStep } from "../../../test/support/seeded.js";

const named = (files) => files.map((content, index) => ({ name: `file${index}`, content }));
const claimIn = async (...files) => (await reconcile(files)).claims[0];

describe("statuses", () => {
  test.each(STORIES)("%s", async (_, files, want) => {
    const { claims, unmatched } = await reconcile(files);
    expect([
      ...claims.map((each) =>
        [each.patientControlNumber, each.status, each.paid, ...each.warnings.map(({ code }) => code)].join(" "),
      ),
      ...unmatched.map(({ type, problem }) => `${type} ${problem}`),
    ]).toEqual(want);
  });
});

describe("any pile", () => {
  const everyFile = named([...new Set(STORIES.flatMap(([, files]) => files))]);
  const documents = Promise.all(everyFile.map(async ({ name, content }) => ({ name, content: await read(content) })));

  test("gives the same in any order, and loses and doubles no money", async () => {
    const piles = fc
      .shuffledSubarray(await documents, { minLength: 2, maxLength: 25 })
      .chain((pile) => fc.tuple(fc.constant(pile), fc.shuffledSubarray(pile, { minLength: pile.length })));
    const payments = ({ claims, unmatched }) =>
      [...claims.flatMap(({ history }) => history), ...unmatched].filter(({ type }) => type === "835").length;
    const property = fc.asyncProperty(piles, async ([pile, shuffled]) => {
      const result = await reconcile(pile);
      expect(await reconcile(shuffled)).toEqual(result);
      expect((await reconcile([...shuffled, ...pile])).claims).toEqual(result.claims);
      const alone = await reconcile(pile.filter(({ content }) => content.transactions[0]?.type === "835"));
      expect(payments(result)).toBe(payments(alone));
    });
    await fc.assert(property, { seed: 8, numRuns: seededRuns(200) });
  }, 60_000);

  test("gives the same streamed as read whole, and equals its JSON", async () => {
    const result = await reconcile(everyFile);
    expect(await reconcile(await documents)).toEqual(result);
    expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  }, 60_000);

  test("survives damage anywhere", async () => {
    const files = [
      sent(),
      ta1("R"),
      receipt("AK2*837*0001~IK3*NM1*8**8~IK5*R*5~AK9*R*1*1*0"),
      rejected(),
      remitted([{}, reversal()]),
    ];
    const damage = fc.tuple(
      fc.nat(files.length - 1),
      fc.nat(999),
      fc.constantFrom("", "X", "-", "~", "__proto__", "1:2"),
    );
    const property = fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 4 }), async (changes) => {
      const parts = files.map((file) => file.split(/([*~]\n?)/));
      for (const [file, at, text] of changes) parts[file][34 + (at % (parts[file].length - 34))] = text;
      const { claims } = await reconcile(parts.map((each) => each.join("")));
      for (const { charged, paid } of claims) expect(`${charged} ${paid}`).toMatch(/^-?\d+\.\d\d+ -?\d+\.\d\d+$/);
    });
    await fc.assert(property, { seed: 8, numRuns: seededRuns(200) });
  }, 60_000);

  test("refuses one file in place of a list", async () => {
    await expect(reconcile(sent())).rejects.toThrow("list of files");
  });
});

describe("a claim", () => {
  test("has its history, amounts and reasons", async () => {
    const line = { control: "L1", paid: "60", cas: "CO*45*20~CAS*PR*3*20", more: "AMT*B6*80" };
    const files = [
      remitted([{ lines: [line] }]),
      accepted({ payerNumber: "N1" }),
      receipt("AK9*A*1*1*1"),
      ta1("A"),
      sent([{ lines: [{ control: "L1" }] }]),
    ];
    const { claims, totals, issues } = await reconcile(named(files));
    expect(issues.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(claims).toMatchObject([
      {
        charged: "100.00",
        paid: "60.00",
        patientResponsibility: "20.00",
        payerClaimControlNumber: "N1",
        serviceDate: "2026-03-02",
        patient: { lastName: "SAMPLE", memberId: "L301" },
        payer: { payerId: "LK001" },
        serviceLines: [
          {
            status: "paid",
            paid: "60.00",
            allowedAmount: "80.00",
            patientResponsibility: "20.00",
            reasons: [{ group: "CO", code: "45", amount: "20.00" }, { code: "3" }],
          },
        ],
        history: [
          { type: "837P", date: "2026-03-10", reference: "B1", files: ["file4"] },
          { type: "TA1", level: "interchange" },
          { type: "999", level: "group", status: "accepted" },
          { type: "277CA", level: "claim", date: "2026-03-11" },
          { type: "835", date: "2026-03-24", traceNumber: "K0324", paid: "60.00" },
        ],
      },
    ]);
    expect(totals.paid).toEqual({ count: 1, charged: "100.00", paid: "60.00" });
  });

  test("has only the reasons that still hold, and the payer's latest number", async () => {
    const again = remitted([{ payerNumber: "N2" }, reversal("0")], { day: "0401" });
    const claim = await claimIn(sent(), remitted([denial()]), again);
    expect(claim.serviceLines[0].reasons.map(({ code }) => code)).toEqual(["45"]);
    expect(claim.payerClaimControlNumber).toBe("N2");
    expect(claim.history[1].reasons).toMatchObject([{ code: "197" }]);
  });

  test("gets the errors of a 999 that are its own or nobody's", async () => {
    const errors = "IK3*CLM*15*2300*8~CTX*CLM01:C2~IK4*2*782*6~IK3*PER*4**3";
    const { claims } = await reconcile([
      sent([{}, { id: "C2" }]),
      receipt(`AK2*837*0001~${errors}~IK5*R*5~AK9*R*1*1*0`),
    ]);
    expect(claims.map(({ reasons }) => reasons.map(({ segment }) => segment))).toEqual([
      [undefined, "PER"],
      [undefined, "CLM", "PER"],
    ]);
    expect(claims[1].reasons[1]).toMatchObject({
      kind: "elementError",
      code: "6",
      segmentPosition: 15,
      elementPosition: 2,
      description: expect.any(String),
    });
  });

  test("gets only the first ten of a 999's errors that name no claim", async () => {
    const errors = Array.from({ length: 30 }, (_, at) => `IK3*DTP*${at + 1}**8`).join("~");
    const { reasons } = await claimIn(sent(), receipt(`AK2*837*0001*005010X222A1~${errors}~IK5*R~AK9*R*1*1*0`));
    expect(reasons.map(({ segmentPosition }) => segmentPosition)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  });

  test("is described by the user's code list, or else in the project's words", async () => {
    const files = [sent(), remitted([denial()])];
    const codeLists = { adjustmentReason: parseCodeList("code,description\n197,Ask first") };
    expect((await reconcile(files, { codeLists })).claims[0].serviceLines[0].reasons[0].description).toBe("Ask first");
    expect((await claimIn(...files)).serviceLines[0].reasons[0].description).toMatch(/authoriz/i);
    expect((await claimIn(sent(), rejected())).reasons[0].description).toMatch(/^Rejected.*subscriber/);
  });

  test("takes a payer's other id when told", async () => {
    const files = [sent(), remitted([{}], { payer: HILLS, from: "HILLS" })];
    expect((await reconcile(files)).unmatched).toMatchObject([
      { message: "A claim has its number, but another payer.", candidates: [0], paid: "80.00" },
    ]);
    expect((await reconcile(files, { samePayers: [["LK001", "HM002"]] })).claims[0].status).toBe("paid");
  });

  test("is reached by this toolkit's own acknowledgments", async () => {
    const claims = sent([{}, { id: "C2" }]).replace("CLM*C2*100", "CLM*C2*90");
    const { x12 } = await acknowledge(claims, { kind: "claims", date: "2026-03-11" });
    const result = await reconcile([claims, x12]);
    expect(result.claims.map(({ status }) => status)).toEqual(["accepted", "rejected"]);
    expect(result.unmatched).toEqual([]);
  });

  test("may be 4010", async () => {
    const body = [
      "837~BHT*0019*00*B1*20260310*0900*CH~REF*87*004010X098A1~NM1*41*2*CEDAR*****46*CEDAR~PER*IC*OFFICE*TE*2185550110",
      "NM1*40*2*LAKES*****46*LAKES~HL*1**20*1~NM1*85*2*CEDAR*****24*990000031~N3*12 CEDAR ST~N4*DULUTH*MN*55802",
      "HL*2*1*22*0~SBR*P*18*******CI~NM1*IL*1*SAMPLE*IRIS****MI*L301~N3*8 RIDGE RD~N4*DULUTH*MN*55803~DMG*D8*19840712*F",
      "NM1*PR*2*LAKES*****PI*LK001~CLM*C1*100***11::1*Y*A*Y*Y*B~HI*BK:4659~LX*1~SV1*HC:99213*100*UN*1***1~DTP*472*D8*20260302",
    ];
    const envelope = { from: "CEDAR", to: "LAKES", day: "0310", number: 1, group: "HC", version: "004010X098A1" };
    const files = [wrap(envelope, [body.join("~").split("~")]), receipt("AK9*A*1*1*1", { set: "997" })];
    const claim = await claimIn(...files, remitted([{}], { version: "004010X091A1" }));
    expect(claim).toMatchObject({
      status: "paid",
      history: [{}, { type: "997" }, {}],
      serviceLines: [{ paid: "80.00" }],
    });
  });
});

test.each([
  ["837", sent([{}, { id: "C12" }]), remitted()],
  ["277CA", rejected(), sent()],
  ["835", remitted([{}, { id: "C12" }]), sent([{}, { id: "C12" }])],
])("a download of an %s that broke off at any byte adds nothing to the whole", async (_, whole, other) => {
  const { claims, unmatched } = await reconcile([other, whole]);
  for (let end = whole.indexOf("ST*"); end < whole.length; end += seededStep(5)) {
    const cut = whole.slice(0, end);
    expect(await reconcile([other, end % 2 ? cut : await read(cut), whole])).toMatchObject({ claims, unmatched });
  }
});

test("a line that was denied and then paid is neither paid twice nor owed by the patient", async () => {
  const test = { code: "87880", charge: "40" };
  const first = remitted([{ lines: [{ cas: "PR*3*20" }, { ...test, paid: "0", cas: "PR*96*40" }] }]);
  const second = remitted([{ payerNumber: "N2", lines: [{ ...test, paid: "30" }] }], { day: "0401" });
  expect(await claimIn(sent([{ lines: [{}, test] }]), first, second)).toMatchObject({
    paid: "110.00",
    patientResponsibility: "20.00",
    warnings: [],
  });
  expect((await claimIn(sent([{ lines: [{}, test] }]), first)).deniedAmount).toBe("40.00");
  expect(await claimIn(sent([{ lines: [{}, test] }]), first, second)).not.toHaveProperty("nextSteps");
});

test("the denial of a second copy does not hide why the first was denied", async () => {
  const copy = remitted([denial("OA*18", { payerNumber: "N2" })], { day: "0420" });
  expect(await claimIn(sent(), remitted([denial("CO*50")]), copy)).toMatchObject({ nextSteps: ["appeal"] });
});

test("copies are listed with their files", async () => {
  const { duplicates } = await reconcile(named([remitted(), sent(), remitted(), remitted([{}], { number: 9 })]));
  expect(duplicates).toEqual([{ type: "835", reference: "K0324", copies: 3, files: ["file0", "file2", "file3"] }]);
});

test("a remittance without its claims is all unmatched", async () => {
  const remittance = readFileSync(new URL("../../../examples/samples/835-remittance.x12", import.meta.url));
  const { claims, unmatched } = await reconcile([remittance]);
  expect(claims).toEqual([]);
  expect(unmatched).toHaveLength(String(remittance).match(/CLP\*/g).length);
});

describe("lines", () => {
  const denied = { paid: "0", cas: "CO*50*100" };
  test.each([
    [
      "by control number, whatever the code",
      [{ control: "A" }, { control: "B" }],
      [
        { control: "B", code: "99212" },
        { control: "A", ...denied },
      ],
      ["denied 0.00", "paid 80.00"],
    ],
    [
      "by place, when sent without a number",
      [{}, {}],
      [{ control: "2" }, { control: "1", ...denied }],
      ["denied 0.00", "paid 80.00"],
    ],
    ["by date", [{}, { day: "0303" }], [{ day: "0303" }, denied], ["denied 0.00", "paid 80.00"]],
    ["by charge", [{}, { charge: "90" }], [{ charge: "90" }, denied], ["denied 0.00", "paid 80.00"]],
    [
      "by modifier",
      [{ code: "73560:LT" }, { code: "73560:RT" }],
      [{ code: "73560:RT" }, { code: "73560:LT", ...denied }],
      ["denied 0.00", "paid 80.00"],
    ],
    ["by the code that was billed", [{ code: "99214" }], [{ billed: "99214" }], ["paid 80.00"]],
    [
      "by what is left",
      [{ control: "A" }, { control: "B" }],
      [denied, { control: "B" }],
      ["denied 0.00", "paid 80.00"],
    ],
    ["twins with the same answer", [{}, {}], [{}, {}], ["paid 80.00", "paid 80.00"]],
    ["twins with two answers", [{}, {}], [{}, denied], ["paid", "paid", "unmatched 80.00", "unmatched 0.00"]],
    [
      "split in two",
      [{}],
      [
        { charge: "60", paid: "50" },
        { charge: "40", paid: "0", cas: "CO*151*40" },
      ],
      ["paid 50.00"],
    ],
    [
      "unbundled",
      [{ code: "80053", control: "A" }],
      [
        { code: "82040", billed: "80053", control: "A", paid: "30" },
        { code: "82247", billed: "80053", charge: "0", paid: "20", cas: "OA*94*-20" },
      ],
      ["paid 50.00"],
    ],
    [
      "bundled",
      [{ code: "82040" }, { code: "82247" }],
      [
        { code: "80053", billed: "82040", paid: "120", cas: "OA*94*-100~CAS*CO*45*80" },
        { code: "80053", billed: "82247", paid: "0", cas: "CO*97*100" },
      ],
      ["paid 120.00", "paid 0.00 in 1"],
    ],
    ["not yet decided", [{}, { code: "87880" }], [{}], ["paid 80.00", "pending"]],
    ["added by the payer", [{}], [{}, { code: "G2211", charge: "0", paid: "5" }], ["paid 80.00", "unmatched 5.00"]],
  ])("%s", async (_, lines, answered, want) => {
    const { serviceLines, unmatchedLines } = await claimIn(sent([{ lines }]), remitted([{ lines: answered }]));
    expect([
      ...serviceLines.map(({ status, paid, bundledLineNumber: host }) =>
        [status, paid, host && `in ${host}`].filter(Boolean).join(" "),
      ),
      ...unmatchedLines.map(({ paid }) => `unmatched ${paid}`),
    ]).toEqual(want);
  });

  test("carry a 277CA's reason", async () => {
    const more = "SVC*HC:87880*100~STC*A7:454**U~REF*FJ*B~DTP*472*D8*20260302";
    const claim = await claimIn(
      sent([{ lines: [{ control: "A" }, { control: "B", code: "87880" }] }]),
      rejected({ more }),
    );
    expect(claim.serviceLines).toMatchObject([
      { status: "rejected", reasons: [] },
      { status: "rejected", reasons: [{ code: "454" }] },
    ]);
  });
});
