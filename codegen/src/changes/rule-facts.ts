import { classOf, type Companion, type ListedRule } from "../companions/model.js";
import { groupBy, unique } from "../emit/text.js";
import { readSpecFile } from "../load/spec-file.js";
import type { Guide, SpecNode } from "../model.js";
import { compileGuide } from "../rules/emit.js";
import { libraryOf, type Library } from "../rules/library.js";
import { readDefinition } from "../rules/rule-spec.js";
import type { Definition } from "../rules/setting.js";
import { words } from "../rules/tags.js";
import { digest, type RuleFacts, type Table } from "./facts.js";

const WRITES_DATA = ["fix", "upperCase", "twoDecimals"];
const NARROWS_TYPES = ["require", "codes", "repeats"];

export function guideRuleFactsOf(guide: Guide): Table<RuleFacts> {
  const library = libraryOf(guide);
  const rules = compileGuide(guide).placed.map(({ rule }) => rule);
  const entries = [...groupBy(rules, ({ id }) => id)].map(([id, ways]): [string, RuleFacts] => {
    const { severity, snip, payerCode } = ways[0]!;
    const message = unique(ways.map((way) => way.message)).join(" ");
    return [id, { severity, snip, payerCode, ...testOf(id, library), message }];
  });
  return Object.fromEntries(entries);
}

function isError({ severity }: { readonly severity: string }): boolean {
  return severity === "error";
}

function testOf(id: string, { rules, codeSets, definitions }: Library): Pick<RuleFacts, "logic" | "values"> {
  const ways = [...rules.values()].flat().filter((rule) => rule.id === id);
  // What an error also says as a warning refuses nothing.
  const written = ways.some(isError) ? ways.filter(isError) : ways;
  const ofRules = written.map(({ loops, having, when, forms }) => [loops, having, when, forms]);
  const tests = [...codeSets.values()].flatMap((set) => set.tests).filter((test) => test.id === id);
  const ofSets = tests.map((test) =>
    "pattern" in test ? test.pattern : "runtimeFunction" in test && test.runtimeFunction,
  );
  const values = tests.flatMap((test) => ("codes" in test ? test.codes : []));
  return {
    logic: digest(withDefinitions(ofRules, definitions), ofSets),
    values: values.length > 0 ? values : undefined,
  };
}

/** A rule changes when a definition that it uses does, directly or not. */
function withDefinitions(test: unknown, definitions: readonly Definition[]): unknown[] {
  const parts = [test];
  for (const part of parts) {
    const text = JSON.stringify(part, (key, value: unknown) => (key === "source" ? undefined : value));
    const names = new Set(text.match(/\w+/g));
    parts.push(...definitions.filter((each) => names.has(each.name) && !parts.includes(each)));
  }
  return parts;
}

export function payerRuleFactsOf({ rules, guide }: Companion, specsDirectory: string): Table<RuleFacts> {
  const files = unique(rules.map(({ source }) => source.file));
  const nodes = files.flatMap((file) => readSpecFile(file, { specsDirectory }).children);
  const own = nodes.filter(({ tag }) => tag === "define").map(readDefinition);
  const definitions = [...libraryOf(guide).definitions, ...own];
  const entries = [...groupBy(rules, ({ id }) => id)].map(([id, ways]): [string, RuleFacts] => {
    const written = nodes.filter(({ source }) =>
      ways.some((way) => way.source.file === source.file && way.source.line === source.line),
    );
    return [id, payerRuleFacts(ways, written, definitions)];
  });
  return Object.fromEntries(entries);
}

function payerRuleFacts(
  ways: readonly ListedRule[],
  nodes: readonly SpecNode[],
  definitions: readonly Definition[],
): RuleFacts {
  const { payerCode } = ways[0]!;
  const severity = classOf(ways[0]!);
  const { tag, attributes } = nodes[0]!;
  // One element may make a rule for each of several fields, which is then in the rule's id.
  const field = attributes.id === undefined ? ["field"] : [];
  const bounds = nodes.length === 1 ? ["values", "min", "max"] : [];
  const ignored = ["id", "message", "severity", "payerCode", "cite", "guides", ...field, ...bounds];
  const tests = nodes.map((node) => {
    const kept = Object.entries(node.attributes).filter(([name]) => !ignored.includes(name));
    return [node.tag, kept.sort(), node.children];
  });
  const { values, min, max } = nodes.length === 1 ? attributes : ({} as SpecNode["attributes"]);
  const isShaping = WRITES_DATA.includes(tag) || (NARROWS_TYPES.includes(tag) && severity === "error");
  return {
    ...{ severity, snip: 7, payerCode, logic: digest(withDefinitions(tests, definitions)), min, max },
    values: values === undefined ? undefined : words(values),
    shapesData: (isShaping && attributes.when === undefined) || undefined,
    message: unique(ways.map(({ message }) => message)).join(" "),
  };
}
