import { ProfessionalClaimBuilder } from "@x12-sdk/837p";
import { describe, expect, test } from "vitest";
import { acknowledge, parseClaimEdits, read } from "../src/index.js";
import { zip } from "./cli/samples.js";
import { file, x12 } from "./cli/x12.js";
import { mueFile, pairsFile, tableIssues, visit } from "./code-tables-samples.js";
import { remitted } from "./reconcile/files.js";

const DAILY = "3 Date of Service Edit: Clinical,Data";
const LIMITS = mueFile("Practitioner", `11111,2,${DAILY}`, "22222,2,1 Line Edit,Policy", `100,0,${DAILY}`);
const MUE_ZIP = zip({ "MCR_MUE_PractitionerServices_Eff_01-01-2026.csv": LIMITS, "MCR_MUE.xlsx": "PK" });
const PAIRS = pairsFile(
  "33333 44444 20200101 * 0",
  "33333 55555 20200101 * 1",
  "33333 66666 20200101 20260301 0",
  "33333 66666 20260305 * 0",
  "33333 77777 20260302 20260302 9",
);
const PAIRS_ZIP = zip({ "ccipra-v320r0-f1.TXT": PAIRS });
const claimEdits = parseClaimEdits([MUE_ZIP, PAIRS_ZIP]);
const OTHER_DOCTOR = "NM1*82*1*EXAMPLE*PIA****XX*1999003076";

const found = async (input, options = { claimEdits }) =>
  (await tableIssues(input, options)).map(({ rule, path }) => `${rule} ${/Lines\[(\d+)/.exec(path)[1]}`).join();

test.each([
  [["11111 2", "99213 50"], ""],
  [["11111 2.5"], "mue-exceeded 0"],
  [["11111 1", "11111:59 2", "11111:76 1"], "mue-exceeded 1"],
  [["11111 2", "11111 2 20260303"], ""],
  [["11111 2", `11111 2 20260302 ${OTHER_DOCTOR}`], ""],
  [["11111 4 20260302-20260303"], ""],
  [["11111 5 20260302-20260303"], "mue-exceeded 0"],
  [["11111:55 9"], ""],
  [["22222 2", "22222:59 2"], ""],
  [["22222 3", "22222:59 3"], "mue-exceeded 0,mue-exceeded 1"],
  [["00100"], "mue-exceeded 0"],
  [["11111 X", "11111 9 20260231"], ""],
  [["44444", "33333"], "ncci-pair 0"],
  [["33333", "44444:59"], "ncci-pair 1"],
  [["33333", "44444 1 20260303"], ""],
  [["33333", `44444 1 20260302 ${OTHER_DOCTOR}`], ""],
  [["33333", "55555:GA"], "ncci-pair 1"],
  [["33333", "55555:XU"], ""],
  [["33333:25", "55555"], ""],
  [["33333:LT", "55555:RT"], ""],
  [["33333:LT", "55555:LT"], "ncci-pair 1"],
  [["33333:LT", "55555:LT:59"], ""],
  [["33333 1 20260301", "66666 1 20260301"], "ncci-pair 1"],
  [["33333", "66666", "77777"], ""],
  [["33333 1 20260305", "66666 1 20260305"], "ncci-pair 1"],
])("%j", async (lines, want) => expect(await found(visit(lines))).toBe(want));

test("is an error under strict, unless the table is for another quarter", async () => {
  const severities = async (date, strict) =>
    (await tableIssues(visit([`11111 3 ${date}`]), { claimEdits, strict })).map(({ severity }) => severity);
  expect(await severities("20260302", false)).toEqual(["warning"]);
  expect(await severities("20260302", true)).toEqual(["error"]);
  expect(await severities("20251231", true)).toEqual(["warning"]);
});

test("each date has its own quarter's limit, and the newest pairs hold", async () => {
  const before = { name: "MUE_Eff_10-01-2025.csv", content: mueFile("Practitioner", `11111,3,${DAILY}`) };
  const later = { name: "ccipra-v321r0-f1.txt", content: pairsFile("33333 44444 20200101 20251231 0") };
  const all = { claimEdits: parseClaimEdits([MUE_ZIP, before, later, PAIRS_ZIP]) };
  expect(await found(visit(["11111 3 20251231", "11111 3", "33333", "44444"]), all)).toBe("mue-exceeded 1");
});

describe("a table applies only to its own claims", () => {
  const hospital = parseClaimEdits([
    mueFile("Outpatient Hospital", `11111,1,${DAILY}`),
    { name: "ccioph-v320r0-f1.txt", content: PAIRS },
  ]);
  const professional = visit(["11111 3", "33333", "44444"]);
  const institutional = (type) =>
    professional
      .replaceAll("005010X222A1", "005010X223A2")
      .replace("11:B:1*Y*A*Y*Y", `${type}:A:1**A*Y*Y~DTP*434*RD8*20260302-20260302~CL1*3*1*01`)
      .replace(/SV1\*(.*)\*\*\*1~\nDTP.*/g, "SV2*0450*$1~");

  test.each([
    ["a hospital's, to an outpatient", institutional("13"), hospital, "mue-exceeded 0,ncci-pair 2"],
    ["a hospital's, to an inpatient", institutional("11"), hospital, ""],
    ["a hospital's, to a practitioner", professional, hospital, ""],
    ["a practitioner's, to a hospital", institutional("13"), claimEdits, ""],
    ["a void", professional.replace("11:B:1", "11:B:8"), claimEdits, ""],
    ["a remittance", remitted([{ lines: [{ code: "00100" }] }]), claimEdits, ""],
    [
      "a supplier's higher limit",
      visit(["00100"]),
      parseClaimEdits([LIMITS, mueFile("DME Supplier", `00100,1,${DAILY}`)]),
      "",
    ],
  ])("%s", async (_, input, edits, want) => expect(await found(input, { claimEdits: edits })).toBe(want));
});

test("a strict builder refuses the claim, and so does a strict 277CA", async () => {
  const input = visit(["11111 3"]);
  const { data } = (await read(input)).transactions[0];
  const envelope = { sender: "BIRCH", receiver: "LAKE", controlNumber: 1, usage: "test" };
  expect(new ProfessionalClaimBuilder(data, { strict: true }).toX12(envelope)).toContain("HC:11111");
  expect(() => new ProfessionalClaimBuilder(data, { strict: true, claimEdits }).toX12(envelope)).toThrow(
    /than the 2 that/,
  );
  expect((await acknowledge(input, { kind: "claims", strict: true, claimEdits })).x12).toContain("STC*A7:476");
});

test.each([
  ["code,description\n11111,Visit", /neither an MUE table nor/],
  [mueFile("Practitioner", `11111,many,${DAILY}`), /^Line 6: The MUE value/],
  [mueFile("Practitioner", "11111,1,4 Other,"), /^Line 6: The adjudication indicator/],
  [mueFile("Practitioner"), /has no codes/],
  [pairsFile("33333 44444 20200101 * 0", "33333 55555 2020 * 0"), /^Line 8: This is not a row/],
  [pairsFile("33333 44444 20201301 * 0"), /^Line 7: "20201301" is not a date/],
])("refuses a bad table %#", (input, message) => expect(() => parseClaimEdits(input)).toThrow(message));

test("--claim-edits", async () => {
  const args = [
    "validate",
    "-",
    "--claim-edits",
    file("mue.zip", MUE_ZIP),
    "--claim-edits",
    file("ptp.zip", PAIRS_ZIP),
  ];
  const input = visit(["11111 3", "33333", "44444"]);
  expect(await x12(args, input)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/mue-exceeded[^]*ncci-pair/),
  });
  expect((await x12([...args, "--strict"], input)).status).toBe(1);
  const off = ["--rule", "mue-exceeded=off", "--rule", "ncci-pair=off"];
  expect((await x12([...args, "--strict", ...off], input)).status).toBe(0);
});
