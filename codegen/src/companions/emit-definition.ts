/** The module that exports a companion's `guide`. */
import { dataModel } from "../data-model/index.js";
import { objectIn } from "../data-model/walk.js";
import { literal, Reference } from "../emit/literal.js";
import { RUNTIME } from "../emit/source-file.js";
import { quote } from "../emit/text.js";
import type { ObjectType, Property } from "../model.js";
import { sitesOf } from "../rules/sites.js";
import { ENVELOPE } from "./envelope-model.js";
import { valueOf } from "./fields.js";
import type { Companion, ListedTolerance } from "./model.js";
import { isDate } from "./narrowing.js";
import { presetsOf, type NarrowedModel } from "./narrow-model.js";

/** The dictionary's element for an amount of money. */
const MONETARY_AMOUNT = "782";

export function emitCompanionDefinition(companion: Companion, { loops }: NarrowedModel, base: string): string {
  const { name, payer, guide, file, rulesText, conditionsText, tolerances, acknowledgment, labels } = companion;
  const definition = {
    name,
    payer,
    rules: rulesText && new Reference("rules"),
    presets: objectOf([...loops].map(([id, loop]) => [id, objectOf(presetsOf(loop))])),
    envelopePresets: objectOf(envelopePresetsOf(companion)),
    ...objectOf(Object.entries(file)),
    ...kindsOf(companion),
    conditions: conditionsText && new Reference("conditions"),
    acknowledgment: acknowledgment && { ...acknowledgment, cite: undefined },
    ...objectOf([
      ["tolerances", tolerances.map(unlisted)],
      ["labels", labels.map((label) => ({ ...label, cite: undefined }))],
    ]),
  };
  return `import { withCompanion, type GuideDefinition } from "${RUNTIME}";
import { guide as base } from ${quote(base)};
${conditionsText ? 'import { rules as conditions } from "./conditions.js";\n' : ""}${rulesText ? 'import { rules } from "./rules.js";\n' : ""}
export const guide: GuideDefinition<${quote(guide.type)}> = /* @__PURE__ */ withCompanion(base, ${literal(definition)});`;
}

export function unlisted(tolerance: ListedTolerance): object {
  return { ...tolerance, listing: undefined };
}

/** Without empty members, and nothing if all are. */
function objectOf(entries: readonly (readonly [string, unknown])[]): object | undefined {
  const kept = entries.filter(([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0));
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

function envelopePresetsOf({ narrowings }: Companion): [string, unknown][] {
  return [...narrowings].flatMap(([key, { preset }]) => {
    const [loop, field = ""] = key.split(" ");
    if (loop !== ENVELOPE || preset === undefined) return [];
    return [[field, field === "acknowledgmentRequested" ? preset === "true" : preset]];
  });
}

/** A loop's own values, by path. */
function valuesIn({ properties }: ObjectType, before = ""): [string, Property][] {
  return properties.flatMap((property): [string, Property][] => {
    const inner = objectIn(property.type);
    if (!inner) return [[before + property.name, property]];
    return inner.loop ? [] : valuesIn(inner, `${before}${property.name}.`);
  });
}

function isAmount([, property]: [string, Property]): boolean {
  return valueOf({ property })!.element.id === MONETARY_AMOUNT;
}

/** Where the rules about the form of values need to know their kind. */
function kindsOf({ guide, file }: Companion): object {
  const byLoop = (rules: readonly unknown[], pick: (values: [string, Property][]) => unknown): object | undefined =>
    rules.length > 0
      ? objectOf(sitesOf(dataModel(guide)).map(({ id, type }) => [id, pick(valuesIn(type))]))
      : undefined;
  return {
    amounts: byLoop(file.twoDecimals, (values) => values.filter(isAmount).map(([path]) => path)),
    totals: byLoop(file.twoDecimals, (values) =>
      objectOf(values.filter(isAmount).map(([path, { compute }]) => [path, compute])),
    ),
    numbers: byLoop(file.noLeadingZeros, (values) =>
      values.flatMap(([path, property]) => (valueOf({ property })!.element.type === "decimal" ? path : [])),
    ),
    dates: byLoop(file.characters, (values) =>
      values.flatMap(([path, property]) => (isDate(valueOf({ property })!) ? path : [])),
    ),
  };
}
