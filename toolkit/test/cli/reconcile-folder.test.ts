import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { reconcile } from "../../src/index.js";
import { accepted, denial, receipt, rejected, remitted, reversal, sent } from "../reconcile/files.js";
import { file, x12 } from "./x12.js";

const claims = sent([{}, { id: "C2" }, { id: "C3" }]);
const ANSWERS = {
  "a.999": receipt("AK9*A*1*1*1"),
  "b.277": accepted() + rejected({ id: "C3" }, { time: "1000", number: 501 }),
  "c.835": remitted([{}, denial("CO*197", { id: "C2" })]),
  "c.2.835": remitted([{}, denial("CO*197", { id: "C2" })]),
  "d.835": remitted([reversal(), { lines: [{ paid: "90" }] }], { day: "0401" }),
  "report.pdf": "%PDF-1.4",
  ".received": "{}",
};
const folder = mkdtempSync(join(tmpdir(), "x12-answers-"));
for (const [name, text] of Object.entries(ANSWERS)) writeFileSync(join(folder, name), text);
afterAll(() => rmSync(folder, { recursive: true }));

const ENDING = ["C1 paid 100.00 90.00", "C2 denied 100.00 0.00", "C3 rejected 100.00 0.00"];
const endingOf = ({ claims }) =>
  claims.map(({ patientControlNumber, status, charged, paid, warnings }) =>
    [patientControlNumber, status, charged, paid, ...warnings].join(" "),
  );
const NOTE = /report\.pdf.*: warning: .*PDF.* skipped/;

test.each([
  ["with the claims", [file("sent.837", claims)], "837P"],
  ["alone", [], undefined],
])("reconcile takes a folder of answers %s", async (_, more, type) => {
  const { status, stdout, stderr } = await x12(["reconcile", "--json", folder, ...more]);
  const result = JSON.parse(stdout);
  expect(stdout).toBe(`${JSON.stringify(result, null, 2)}\n`);
  expect(endingOf(result)).toEqual(ENDING);
  expect([result.claims[0].type, result.claims[0].patient.lastName]).toEqual([type, "SAMPLE"]);
  expect(result.totals.paid).toEqual({ count: 1, charged: "100.00", paid: "90.00" });
  expect([status, stderr]).toEqual([0, expect.stringMatching(NOTE)]);
});

test("the library infers claims when asked, a visit at a time", async () => {
  const files = [remitted([{}, { lines: [{ day: "0309" }] }])];
  expect(endingOf(await reconcile(files, { inferClaims: true }))).toEqual(Array(2).fill("C1 paid 100.00 80.00"));
  expect((await reconcile(files)).claims).toEqual([]);
});

test("a file that is not X12 is an error where there is no other", async () => {
  expect((await x12(["reconcile", join(folder, "report.pdf")])).status).toBe(1);
  expect((await reconcile(["%PDF-1.4"])).issues).toMatchObject([{ severity: "error" }]);
});

test("explain takes the acknowledgments of a folder, and skips the rest", async () => {
  const { status, stdout, stderr } = await x12(["explain", folder, "--original", file("sent.837", claims)]);
  expect(stdout).toMatch(/a\.999:\n999: Group 1 was accepted[^]*b\.277:\n[^]*Claim C3 was rejected[^]*Value: +L301/);
  expect([status, stderr]).toEqual([0, expect.stringMatching(NOTE)]);
});

test("an empty folder is refused only if there is nothing else to read", async () => {
  const inbox = mkdtempSync(join(folder, "inbox-"));
  const { status, stdout, stderr } = await x12(["reconcile", "--json", file("sent.837", claims), inbox]);
  expect([status, stderr, JSON.parse(stdout).totals.sent.count]).toEqual([0, "", 3]);
  for (const command of ["reconcile", "explain"])
    expect(await x12([command, inbox])).toEqual({
      status: 2,
      stdout: "",
      stderr: `x12: There are no files in ${inbox}.\n`,
    });
});
