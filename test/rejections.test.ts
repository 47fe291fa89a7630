import { readFileSync } from "node:fs";
import { read } from "@x12-sdk/toolkit";
import { expect, test } from "vitest";
import { parseTsv, words } from "../conformance/tsv.js";

const bytesOf = (file: string) => readFileSync(new URL(`faults/rules/${file}`, import.meta.url));
const cases = parseTsv(bytesOf("index.tsv").toString(), ["file", "strict", "default"]).map(({ cells }) => cells);

async function issuesOf(file: string, strict: boolean) {
  return (await read(bytesOf(file), { strict })).issues;
}

async function errorsOf(file: string, strict: boolean) {
  const errors = (await issuesOf(file, strict)).filter(({ severity }) => severity === "error");
  return [...new Set(errors.map(({ rule }) => rule))].sort();
}

test.each(cases.filter(({ strict }) => strict !== ""))("$file is refused under strict", async (row) => {
  expect(await errorsOf(row.file, true)).toEqual(words(row.strict));
  expect(await errorsOf(row.file, false)).toEqual(words(row.default));
});

test.each(cases.filter(({ strict }) => strict === ""))("$file has no issue", async ({ file }) => {
  expect(await issuesOf(file, true)).toEqual([]);
});

test.each([
  ["diagnosis-edition-for-date", "ok-837p-base-p.x12", "HI*ABK:J069*ABF:R059", "HI*BK:4659*BF:7862"],
  ["state-unknown", "ok-837p-base-p.x12", "*MN*55802~", "*ZZ*55802~"],
  ["dental-needs-service-date", "ok-837d-base-d.x12", "DTP*472*D8*20260202", "REF*D9*1"],
])("%s is an error without strict", async (rule, file, valid, wrong) => {
  const { issues } = await read(bytesOf(file).toString().replace(valid, wrong));
  expect([...new Set(issues.map((issue) => `${issue.severity} ${issue.rule}`))]).toEqual([`error ${rule}`]);
});
