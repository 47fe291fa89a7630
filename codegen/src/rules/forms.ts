import type { SpecNode } from "../model.js";
import { countOf } from "./aggregates.js";
import { all, any, lines, quote, when } from "./code.js";
import { among, compare, fails, holds, isAbsent, isPresent, matches, oneOf } from "./conditions.js";
import { parseExpression, parseExpressions } from "./expression.js";
import { access, expand, pathOf, resolve, typeOf, type Reference } from "./references.js";
import { RuleError } from "./rule-error.js";
import { claimName, guarded, type Setting } from "./setting.js";
import { attributesOf, childrenOf, words } from "./tags.js";
import { asAmount, constant, never, valueAt, valueOf, type Value } from "./values.js";
import { focusOn, walk, type Visit } from "./walk.js";

type Form = (node: SpecNode, setting: Setting) => string;

const COMMON = ["each", "when"] as const;

/** Code that reports at a place when the condition holds. */
export function finding(condition: string, place: Reference, setting: Setting, more = ""): string {
  const { scope } = place.root;
  const scopeEntry = scope === "scope" ? scope : `scope: ${scope} ?? scope`;
  return when(
    guarded(setting, condition),
    `context.report(${setting.progress.rule}, { ${scopeEntry}, path: [${pathOf(place).join(", ")}]${more} });`,
  );
}

/** What one field's check relies on does not hold back the next field's. */
export function apart(setting: Setting): Setting {
  return { ...setting, guards: new Set(setting.guards) };
}

function eachField(fields: string, setting: Setting, intoLast: boolean, visit: Visit): string {
  const checks = parseExpressions(fields).map((path) => {
    const own = apart(setting);
    return walk(resolve(path, own), own, { intoLast }, visit);
  });
  return lines(...checks);
}

/** For the forms that test each value that their fields reach. */
function eachValue(fields: string, setting: Setting, isWrong: (value: Value, setting: Setting) => string): string {
  return eachField(fields, setting, true, (place, { variables, guards }) => {
    const inner = { ...setting, variables, guards, absentIsFalse: false };
    return finding(isWrong(valueAt(place, inner), inner), place, inner);
  });
}

function requireForm(node: SpecNode, setting: Setting): string {
  const { field, any: choices } = attributesOf(node, [], ["field", "any", ...COMMON]);
  if ((field === undefined) === (choices === undefined))
    throw new RuleError('<require> needs either "field" or "any".');
  if (field !== undefined) {
    return eachField(field, setting, false, (place, inner) => finding(isAbsent(place, inner), place, inner));
  }
  const references = parseExpressions(choices ?? "").map((path) => resolve(path, setting));
  const noneIsThere = all(...references.map((reference) => isAbsent(reference, setting)));
  return finding(noneIsThere, beforeArrays(references[0] as Reference), setting);
}

/** The part of a path that names one place. */
function beforeArrays({ root, steps }: Reference): Reference {
  const array = steps.findIndex((step, index) => step.type.kind === "array" && steps[index + 1]?.kind !== "index");
  return { root, steps: array < 0 ? steps : steps.slice(0, array + 1) };
}

function forbidForm(node: SpecNode, setting: Setting): string {
  const { field } = attributesOf(node, ["field"], COMMON);
  return eachField(field, setting, false, (place, inner) => {
    return finding(isPresent(place, inner), place, inner);
  });
}

function sumForm(node: SpecNode, setting: Setting): string {
  const { field, equals } = attributesOf(node, ["field", "equals"], COMMON);
  const inner = { ...setting, absentIsFalse: false };
  const place = resolve(parseExpression(field), inner);
  const total = valueOf(parseExpression(equals), inner);
  const isCount = total.kind === "integer";
  const name = claimName("expected", setting);
  const isWrong = compare("=", valueAt(place, inner), { ...total, code: name }, inner, false);
  return lines(
    `const ${name} = ${isCount ? total.code : asAmount(total)};`,
    finding(isWrong, place, inner, `, expected: ${isCount ? "String" : "amountText"}(${name})`),
  );
}

function checkForm(node: SpecNode, setting: Setting): string {
  const { test, field = "it" } = attributesOf(node, ["test"], ["field", ...COMMON]);
  const isWrong = fails(parseExpression(test), { ...setting, absentIsFalse: false });
  return finding(isWrong, beforeArrays(resolve(parseExpression(field), setting)), setting);
}

function patternForm(node: SpecNode, setting: Setting): string {
  const attributes = attributesOf(node, ["field", "matches"], COMMON);
  return eachValue(attributes.field, setting, (value, inner) => matches(value, attributes.matches, inner, false));
}

function allowForm(node: SpecNode, setting: Setting): string {
  const { field, codes } = attributesOf(node, ["field", "codes"], COMMON);
  const options = words(codes).map((value) => constant({ kind: "text", value }));
  return eachValue(field, setting, (value, inner) => oneOf(value, options, inner, false));
}

function rangeForm(node: SpecNode, setting: Setting): string {
  const { field, min, max } = attributesOf(node, ["field"], ["min", "max", ...COMMON]);
  if (min === undefined && max === undefined) throw new RuleError('<range> needs "min", "max" or both.');
  return eachValue(field, setting, (value, inner) => {
    const passes = (comparator: "<" | ">", limit: string | undefined, edge: string): string => {
      if (limit === undefined) return "false";
      const compared: Value =
        value.kind === "period" ? { ...value, kind: "day", code: `${edge}(${value.code})` } : value;
      return compare(comparator, compared, valueOf(parseExpression(limit), inner), inner, true);
    };
    return any(passes("<", min, "firstDay"), passes(">", max, "lastDay"));
  });
}

function refersForm(node: SpecNode, setting: Setting): string {
  const { field, to, toPositionIn } = attributesOf(node, ["field"], ["to", "toPositionIn", ...COMMON]);
  if ((to === undefined) === (toPositionIn === undefined))
    throw new RuleError('<refers> needs either "to" or "toPositionIn".');
  return eachValue(field, setting, (value, inner) => {
    const targets = parseExpressions(to ?? toPositionIn ?? "").map((path) => resolve(path, inner));
    if (to !== undefined) return all(...targets.map((target) => among(value, target, inner, false)));
    const code = targets.map((target) => countOf(target, inner)).join(" + ");
    const last: Value = { kind: "integer", code, label: "a position", absent: never };
    const first = constant({ kind: "number", value: "1" });
    return any(compare("<", value, first, inner, true), compare(">", value, last, inner, true));
  });
}

function uniqueForm(node: SpecNode, setting: Setting): string {
  const optional = ["by", "within", "anyOrder", "ifBoth", ...COMMON] as const;
  const { field, by, within, anyOrder, ifBoth } = attributesOf(node, ["field"], optional);
  if ((anyOrder ?? ifBoth) !== undefined && (by === undefined || within === undefined)) {
    throw new RuleError('"anyOrder" and "ifBoth" need "by" and "within".');
  }
  const scope = within === undefined ? undefined : setting.outers.get(within)?.scope;
  if (within !== undefined && !scope) {
    throw new RuleError(`"within" must name a loop around this one: ${[...setting.outers.keys()].join(", ")}.`);
  }
  const keys = claimName("keysMet", setting);
  const checks = eachField(field, setting, true, (place, inner) => {
    const key = by === undefined ? plainKey(place) : combinedKey(by, inner, anyOrder);
    const memory = quote(setting.target.module.memoryKey(setting.progress.id, `${field} by ${by}`));
    if (ifBoth !== undefined) {
      const detail = access(resolve(parseExpression(ifBoth), inner));
      return finding(
        all(isPresent(place, inner), `repeatsLoosely(${scope}, ${memory}, ${key}, ${detail})`),
        place,
        inner,
      );
    }
    const repeats = scope ? `repeatsWithin(${scope}, ${memory}, ${key})` : `${keys}.repeats(${key})`;
    return finding(all(isPresent(place, inner), repeats), place, inner);
  });
  return scope ? when(`context.isOn(${setting.progress.rule})`, checks) : `const ${keys} = noKeysYet();\n${checks}`;
}

function plainKey(place: Reference): string {
  const type = typeOf(place);
  return type.kind === "value" && !type.formats ? access(place) : `keyOf(${access(place)})`;
}

function combinedKey(by: string, setting: Setting, anyOrder?: string): string {
  const parts = parseExpressions(by).map((written) => {
    const [part, inner] = expand(written, setting);
    if (part.kind !== "path") return valueOf(part, inner).code;
    const reference = resolve(part, inner);
    const type = typeOf(reference);
    return type.kind === "value" && type.element.type === "decimal"
      ? valueAt(reference, inner).code
      : access(reference);
  });
  for (const written of anyOrder === undefined ? [] : parseExpressions(anyOrder)) {
    const reference = resolve(written, setting);
    if (typeOf(reference).kind !== "array") throw new RuleError('"anyOrder" must name an array.');
    parts.push(`inAnyOrder(${access(reference)})`);
  }
  return `keyOf(${parts.join(", ")})`;
}

const FORMS: Record<string, Form> = {
  require: requireForm,
  forbid: forbidForm,
  sum: sumForm,
  unique: uniqueForm,
  refers: refersForm,
  pattern: patternForm,
  allow: allowForm,
  range: rangeForm,
  check: checkForm,
};

export const FORM_TAGS = Object.keys(FORMS);

export function compileForm(node: SpecNode, outer: Setting): string {
  childrenOf(node, []);
  const { each, when: condition } = node.attributes;
  const compile = (around: Setting): string => {
    const setting = { ...around, eachItems: around.items };
    const applies = condition === undefined ? "true" : holds(parseExpression(condition), setting);
    return when(applies, (FORMS[node.tag] as Form)(node, setting));
  };
  if (each === undefined) return compile(apart(outer));

  return eachField(each, outer, true, (place, setting) => {
    if (place.steps.length === 0) return compile(setting);
    const [focus, inner] = focusOn(place, setting);
    setting.progress.locals.push(focus.variable);
    const body = when(`${focus.variable} !== undefined`, compile(inner));
    return body && `const ${focus.variable} = ${access(place)};\n${body}`;
  });
}
