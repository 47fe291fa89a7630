import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readCoverage, toCsv } from "../../src/index.js";
import { x12 } from "../cli/x12.js";
import { tableOf } from "../office-samples.js";
import { brief, kindsOf, leadOf, namesOf, service, textOf } from "./samples.js";

const file = (name) => readFileSync(new URL(`../../../test/faults/coverage/${name}.x12`, import.meta.url), "utf8");
const covered = async (name, date?) => (await readCoverage(file(name), { date })).coverages[0];
const rows = async (name) => tableOf((await toCsv(file(name), { plain: true })).csv);

it("coverage-grace-period-hidden", async () => {
  const coverage = await covered("coverage-grace-period-hidden", "2026-05-20");
  expect(kindsOf(coverage)).toEqual(["gracePeriod", "underInvestigation"]);
  expect(coverage.patient.dates).toEqual([{ qualifier: "343", date: "2026-03-31" }]);
  expect(await leadOf(coverage)).toMatch(/: active, under investigation\n.*2026-03-31.*2026-04-01.*2026-06-30/s);
});

it("coverage-party-on-status-dropped", async () => {
  const coverage = await covered("coverage-party-on-status-dropped");
  expect(namesOf(coverage.billTo)).toEqual(["PINE COMMUNITY PLAN"]);
  expect(await leadOf(coverage)).toMatch(/bill PINE COMMUNITY PLAN \[phone 8005550100\].*capitated/s);
  expect(await rows("coverage-party-on-status-dropped")).toMatchObject([{ billTo: "PINE COMMUNITY PLAN" }]);
});

it("coverage-corrected-id-not-flagged", async () => {
  const coverage = await covered("coverage-corrected-id-not-flagged");
  expect(coverage).toMatchObject({
    subscriber: { memberId: "R5001", priorMemberId: "OLD77" },
    alerts: [{ kind: "identityChanged" }],
  });
  expect(await leadOf(coverage)).toContain("changed from OLD77 to R5001");
  expect(await rows("coverage-corrected-id-not-flagged")).toMatchObject([{ priorMemberId: "OLD77" }]);
});

it("coverage-ended-plan-copay", async () => {
  const copay = async (date) => brief(service(await covered("coverage-ended-plan-copay", date), "98").inNetwork.copay);
  expect(await copay("2026-05-20")).toEqual(["unknown"]);
  expect(await copay("2025-05-20")).toEqual(["15.00"]);
  expect(await copay(undefined)).toEqual(["unknown", "15.00 if PLAN A; from 2025-01-01 to 2025-12-31"]);
  expect((await rows("coverage-ended-plan-copay"))[1]).toMatchObject({ amount: "15.00", endDate: "2025-12-31" });
});

it("cov-exclusion-says-not-covered", async () => {
  const coverage = await covered("cov-exclusion-says-not-covered");
  for (const type of ["86", "98"]) {
    const { status, inNetwork } = service(coverage, type);
    expect([status, inNetwork.status]).toEqual(["active", "unknown"]);
    expect(inNetwork.conditionalStatuses).toMatchObject([
      { value: "notCovered", condition: expect.stringContaining("EXCLUSION") },
    ]);
  }
  expect(await textOf(coverage)).toContain("Not covered, only for: Phone-only doctor service");
});

it("cov-narrow-row-sets-whole-service", async () => {
  const { inNetwork } = service(await covered("cov-narrow-row-sets-whole-service"), "98");
  expect(inNetwork).toMatchObject({
    copay: { value: "20.00" },
    authorizationRequired: "unknown",
    conditionalAuthorizations: [{ value: "yes", condition: "AUTISM THERAPY ONLY" }],
  });
  expect(brief(inNetwork.coinsurance)).toEqual(["unknown", "0.35 if DRUGS GIVEN DURING THE VISIT"]);
});

it("cov-medicare-advantage-missed", async () => {
  const coverage = await covered("cov-medicare-advantage-missed");
  expect([namesOf(coverage.otherPayers), namesOf(coverage.billTo)]).toEqual([
    ["BRACKEN SENIOR PLAN"],
    ["BRACKEN SENIOR PLAN"],
  ]);
  expect(await leadOf(coverage)).toMatch(/Medicare Advantage.*bill BRACKEN SENIOR PLAN/);
});

it("cov-medicare-parts-merged", async () => {
  const coverage = await covered("cov-medicare-parts-merged");
  expect(brief(coverage.general.networkNotStated.deductible.levelNotStated.remaining)).toEqual([
    "unknown",
    expect.stringMatching(/^1700.00 if Medicare Part A/),
    expect.stringMatching(/^45.00 if Medicare Part B/),
  ]);
  expect(await textOf(coverage)).not.toContain("conflicting");
});

it("cov-visit-limit-dropped", async () => {
  expect(await leadOf(await covered("cov-visit-limit-dropped"))).toMatch(
    /24 visits in 1 year.*2 visits remaining.*1 unit in 6 months; last seen 2026-03-02/s,
  );
  expect((await rows("cov-visit-limit-dropped")).slice(1)).toMatchObject([
    { limits: "24 visits in 1 year" },
    { limits: "2 visits remaining" },
    { limits: "1 unit in 6 months", lastVisitDate: "2026-03-02" },
  ]);
});

it("cov-death-date-dropped", async () => {
  const coverage = await covered("cov-death-date-dropped");
  expect(coverage).toMatchObject({ status: "inactive", patient: { deathDate: "2026-04-11" } });
  expect(await leadOf(coverage)).toContain("date of death for the patient: 2026-04-11");
  expect(await rows("cov-death-date-dropped")).toMatchObject([
    { deathDate: "2026-04-11", patientDates: expect.stringContaining("date of death 2026-04-11") },
  ]);
});

it("cov-isa11-u", async () => {
  const { services } = await covered("cov-isa11-u");
  expect(services.map(({ serviceType, inNetwork }) => `${serviceType} ${inNetwork.copay.value}`)).toEqual([
    "33 15.00",
    "98 15.00",
    "UC 15.00",
  ]);
});

it("cov-4010-holds-no-271", async () => {
  const old = file("cov-4010-holds-no-271");
  expect(await x12(["coverage", "-"], old)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("it holds a 271 of version 004010X092A1"),
  });
  const mixed = await x12(["coverage", "-", "--json"], file("ct-271-inactive") + old);
  expect([mixed.status, JSON.parse(mixed.stdout).coverages.length]).toEqual([1, 1]);
  expect(mixed.stderr).toContain("Some patients are left out");
});

it("ct-271-inactive", async () => {
  const { stdout } = await x12(["coverage", "-", "--companion", "connecticut-medicaid"], file("ct-271-inactive"));
  expect(stdout).toMatch(/^TESTER, LISA: inactive\n/);
});
