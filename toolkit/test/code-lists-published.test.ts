import { describe, expect, test } from "vitest";
import { CodeListError, parseCodeList } from "../src/index.js";
import { zip } from "./cli/samples.js";
import { file, x12 } from "./cli/x12.js";
import { HCPCS, mueFile, orderFile, pairsFile, tableIssues, TAXONOMY, visit } from "./code-tables-samples.js";

const cmZip = (year, ...codes) =>
  zip({
    [`icd10cm_order_addenda_${year}.txt`]: "Add:  1 J0611  Not a row",
    [`icd10cm_codes_${year}.txt`]: "Z999    Not read",
    [`Tabular/icd10cm_order_${year}.txt`]: orderFile(...codes),
    "icd10OrderFiles.pdf": "%PDF",
  });
const FY2025 = cmZip(2025, "J06-", "J069", "M545");
const FY2026 = cmZip(2026, "J06-", "J069", "M545-", "M5450");
const PCS = zip({ "icd10pcs_order_2026.txt": orderFile("001-", "0016070", "B00B0ZZ") });
const HCPCS_ZIP = zip({ "HCPC2026_README.txt": "Read me", "HCPC2026_JAN_ANWEB.txt": HCPCS, "proc_notes.txt": "1--" });

const verdict = (list, code, date) => {
  const fault = list.faultOf(code, date);
  return fault ? `${fault.severity}: ${fault.message}` : "passes";
};

describe("ICD-10", () => {
  const list = parseCodeList([FY2026, FY2025]);

  test.each([
    ["J069", "2024-10-01", /passes/],
    ["J069", "2026-09-30", /passes/],
    ["J06", "2026-03-02", /^error.*heading/],
    ["J0611", "2026-03-02", /^error.*not in the code list/],
    ["Z999", "2026-03-02", /^error.*not in the code list/],
    ["M545", "2025-09-30", /passes/],
    ["M545", "2025-10-01", /^error.*heading/],
    ["M5450", "2025-09-30", /^error.*not in the code list/],
    ["M5450", "2025-10-01", /passes/],
    ["M545", undefined, /passes/],
    ["J069", "2026-10-01", /^warning.*has this code/],
    ["J0611", "2026-10-01", /^warning.*lacks this code/],
    ["J06", "2026-10-01", /^error.*heading/],
    ["J06", "2024-09-30", /^warning/],
  ])("%s on %s", (code, date, want) => expect(verdict(list, code, date)).toMatch(want));

  test("has billable codes only, and describes headings too", () => {
    expect(["J069", "j06.9", "J06"].map((code) => list.has(code))).toEqual([true, true, false]);
    expect(["J069", "J06", "X"].map(list.describe)).toEqual(["Words for J069", "Words for J06", undefined]);
  });

  test("an April update takes over on its day", () => {
    const both = parseCodeList([FY2026, { name: "april-2026.zip", content: cmZip(2026, "U091") }]);
    expect(["2026-03-31", "2026-04-01"].map((day) => both.has("U091", day))).toEqual([false, true]);
  });

  test("the text alone has the dates of its name, or none", () => {
    const content = orderFile("J069");
    expect(verdict(parseCodeList({ name: "2026/icd10cm_order_2019.txt", content }), "J069", "2026-03-02")).toMatch(
      /^warn/,
    );
    expect(verdict(parseCodeList(content), "J069", "2026-03-02")).toBe("passes");
  });

  test("reads the codes file, where there is no order file", () => {
    const codes = parseCodeList(zip({ "icd10pcs_codes_2026.txt": "0016070 One, two\n0016071 Three\n", "a.txt": "" }));
    expect([codes.has("0016071", "2026-03-02"), codes.describe("0016070")]).toEqual([true, "One, two"]);
  });
});

describe("HCPCS", () => {
  const list = parseCodeList(HCPCS_ZIP);

  test.each([
    ["J9001", "2026-03-02", /passes/],
    ["J9001", "2019-03-02", /passes/],
    ["J9001", "2026-04-01", /^warning/],
    ["J9002", "2025-12-31", /passes/],
    ["J9002", "2026-01-01", /^error.*ended/],
    ["J9002", "2027-01-01", /^error.*ended/],
    ["J9003", "2026-03-31", /^error.*not yet begun/],
    ["J9004", "2026-03-02", /^error/],
    ["ZQ", "2026-03-02", /^error/],
    ...["LT", "99213", "0001F", "D1110", "25", "RH"].map((code) => [code, "2026-03-02", /passes/]),
  ])("%s on %s", (code, date, want) => expect(verdict(list, code, date)).toMatch(want));

  test("joins a text that goes on", () => expect(list.describe("J9001")).toBe("Café drops, for one eye"));

  test("judges CPT codes together with a list of them", () => {
    const both = parseCodeList([HCPCS_ZIP, "99213,Visit"]);
    const faults = ["99213", "J9001", "99214", "J9004"].map((code) => both.faultOf(code, "2026-03-02")?.id);
    expect(faults).toEqual([undefined, undefined, "code-not-in-list", "code-not-in-list"]);
  });
});

test("NUCC's codes end when their notes mark them inactive", () => {
  const list = parseCodeList(TAXONOMY);
  expect(["2009-06-30", "2009-07-01"].map((day) => list.has("999AB0000X", day))).toEqual([true, false]);
  expect(list.has("999A00000X", "2000-01-01")).toBe(true);
  expect(["999A00000X", "999AB0000X"].map(list.describe)).toEqual(["General Healer", "Healer: Bones"]);
});

const stored = zip({ "icd10cm_order_2026.txt": orderFile("J069") }, { method: 0 });

test.each([
  ["a cut zip", FY2026.subarray(0, 200), /cut off/],
  ["a changed byte", Buffer.from(stored.toString("latin1").replace("J069", "J068"), "latin1"), /damaged/],
  ["a spreadsheet", zip({ "[Content_Types].xml": "" }), /Save the list as CSV/],
  ["a zip of something else", zip({ "a.txt": "A1", "b.txt": "A2" }), /no file with a known table name/],
  ["two sets", [FY2026, PCS], /different code sets \(icd10cm, icd10pcs\)/],
  ["a bad row", zip({ "icd10cm_order_2026.txt": `${orderFile("J069")}00002 J0` }), /^icd10cm_order_2026.txt, line 2: /],
  ["a bad first row", `00001 J0\n${orderFile("J069")}`, /^Line 1: This is not a row/],
  ["a cut row", HCPCS.subarray(0, -100), /^Line 9: The row ends before its dates/],
  ["a bad date", HCPCS.toString("latin1").replace("20251231", "20251331"), /^Line 8: "20251331" is not a date/],
  ["a bad taxonomy code", TAXONOMY.replace("999AB0000X", "999"), /^Line 3: "999" is not a taxonomy code/],
  ["unit limits", mueFile("Practitioner", "99213,1,1 Line Edit,"), /an MUE table, not a list/],
  ["code pairs", pairsFile("99213 36415 20200101 * 0"), /NCCI code pairs, not a list/],
  ["nothing", [], /at least one file/],
])("refuses %s", (_, input, message) => {
  expect(() => parseCodeList(input)).toThrow(CodeListError);
  expect(() => parseCodeList(input)).toThrow(message);
});

test("a reader reports the list's own rule, at the code", async () => {
  const codeLists = { icd10cm: parseCodeList(FY2026), hcpcs: parseCodeList(HCPCS_ZIP) };
  expect(await tableIssues(visit(["99213", "J9001"]), { codeLists })).toEqual([]);
  expect(await tableIssues(visit(["J9001 1 20260402"], "J06"), { codeLists, strict: true })).toMatchObject([
    { rule: "code-not-in-list", severity: "error", element: "HI01-2", message: expect.stringContaining("heading") },
    { rule: "code-list-out-of-date", severity: "warning", element: "SV101-2" },
  ]);
});

describe("--code-list", () => {
  const validate = (input, ...lists) =>
    x12(["validate", "-", ...lists.flatMap((each) => ["--code-list", each])], input);

  test("takes several years, with or without their set", async () => {
    const lists = [`icd10cm=${file("a.zip", FY2025)}`, file("b.zip", FY2026)];
    expect((await validate(visit(["99213 1 20250930"], "M545"), ...lists)).status).toBe(0);
    expect((await validate(visit(["99213"], "M545"), ...lists)).status).toBe(1);
  });

  test("checks modifiers too against the HCPCS file", async () => {
    expect((await validate(visit(["99213:25:LT"]), file("h.zip", HCPCS_ZIP))).status).toBe(0);
    expect((await validate(visit(["99213:ZQ"]), file("h.zip", HCPCS_ZIP))).status).toBe(1);
  });

  test.each([
    [`icd10cm=${file("pcs.zip", PCS)}`, "pcs.zip is a list of icd10pcs, not of icd10cm"],
    [file("own.csv", "J069,Cold"), "say which code set"],
    [file("cut.zip", PCS.subarray(0, 90)), "cut.zip:1: The zip is cut off"],
  ])("refuses %#", async (list, message) => {
    expect(await validate(visit(["99213"]), list)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
