import { validateData } from "@x12-sdk/runtime";
import { describe, expect, test } from "vitest";
import { loadGuides } from "../../src/load/index.js";
import { listRules } from "../../src/rules/index.js";
import { CLAIM_CASES } from "./claim-cases.js";
import { CORE_RULES } from "./core-rules.js";
import { ENROLLMENT_CASES } from "./enrollment-cases.js";
import { EXCHANGE_CASES } from "./exchange-cases.js";
import { FACILITY_CASES } from "./facility-cases.js";
import { LEGITIMATE } from "./legitimate.js";
import { REMITTANCE_CASES } from "./remittance-cases.js";
import { REVIEW_CASES } from "./review-cases.js";
import { definitionOf, shippedGuide } from "./run-rules.js";
import { changed, claim, SAMPLES } from "./samples.js";
import { SERVICE_CASES } from "./service-cases.js";
import { SITUATION_CASES } from "./situation-cases.js";
import { UNUSUAL_CLAIMS } from "./unusual-claims.js";

const CASES = [
  CLAIM_CASES,
  SITUATION_CASES,
  SERVICE_CASES,
  FACILITY_CASES,
  REMITTANCE_CASES,
  EXCHANGE_CASES,
  ENROLLMENT_CASES,
  REVIEW_CASES,
];
const codeLists = { icd10cm: { has: (code) => code !== "M545", describe: () => undefined } };

function issuesOf(sample: string, ...changes: object[]) {
  return validateData(definitionOf(SAMPLES[sample].guide), changed(sample, ...changes), { codeLists });
}

/** A case must be valid at levels 1 and 2, or a rule might pass only because it holds back. */
function rulesBrokenBy(sample: string, ...changes: object[]) {
  const issues = issuesOf(sample, ...changes);
  expect(issues.filter(({ snip }) => snip <= 2)).toEqual([]);
  return issues.map(({ rule }) => rule);
}

describe.each(Object.keys(SAMPLES))("%s", (sample) => {
  test("the sample breaks no rule", () => {
    expect(issuesOf(sample)).toEqual([]);
  });

  test.each(CASES.flatMap((cases) => cases[sample] ?? []))("%s", (rule, breaks, fixes) => {
    expect(rulesBrokenBy(sample, breaks)).toContain(rule);
    expect(rulesBrokenBy(sample, breaks, fixes)).not.toContain(rule);
  });
});

test.each(LEGITIMATE)("no error for %s", (_, sample, ...changes) => {
  expect(issuesOf(sample, ...changes).filter(({ severity }) => severity === "error")).toEqual([]);
});

test.each(UNUSUAL_CLAIMS)("no error under strict for %s", (_, sample, ...changes) => {
  const issues = validateData(definitionOf(SAMPLES[sample].guide), changed(sample, ...changes), { strict: true });
  expect(issues.filter(({ severity }) => severity === "error").map(({ rule, path }) => `${rule} ${path}`)).toEqual([]);
});

test("too-many-claims", () => {
  const [subscriber] = changed("professional").billingProviders[0].subscribers;
  const subscribers = Array(50).fill({
    ...subscriber,
    claims: Array(100).fill({ ...claim, frequency: "8", payerClaimControlNumber: "X1" }),
  });
  expect(rulesBrokenBy("professional", { "billing.subscribers": subscribers })).toEqual([]);
  expect(rulesBrokenBy("professional", { "billing.subscribers": [...subscribers, subscriber] })).toEqual([
    "too-many-claims",
  ]);
});

test.each(Object.entries(CORE_RULES))("%s has the rules that every clearinghouse applies", (guide, ids) => {
  const own = listRules([shippedGuide(guide)]).map(({ id }) => id);
  expect(ids.filter((id) => !own.includes(id))).toEqual([]);
});

test("every rule has a case", () => {
  const tested = new Set([
    "too-many-claims",
    ...CASES.flatMap(Object.values).flatMap((cases) => cases.map(([rule]) => rule)),
  ]);
  const rules = listRules(loadGuides()).map(({ id }) => id);
  expect(rules.filter((id) => !tested.has(id))).toEqual([]);
});
