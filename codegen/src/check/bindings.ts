/** Checks how a segment's bindings nest, and which of them may go without a name. */
import { membersOf, plainValueOf, typeOf, type Site } from "../data-model/bindings.js";
import { siteOf } from "../data-model/segments.js";
import type { Problems } from "../load/problems.js";
import type { Binding, DataType, Group, List, Segment } from "../model.js";
import { bindingsIn } from "../resolve/walk.js";
import { canVanish, VANISHES } from "./presence.js";

export function checkBindings(segment: Segment, problems: Problems): void {
  const site = siteOf(segment);
  const { bindings, name } = segment;
  const packed = name ? bindings.find((binding) => binding.kind === "list" && !binding.name) : undefined;
  const named = bindings.filter((binding) => binding.kind !== "list" || binding.name || binding === packed);
  checkPlainValue(named, name !== undefined, site, problems);
  for (const binding of bindingsIn(bindings)) {
    if (binding.kind === "group") checkGroup(binding, site, problems);
    if (binding.kind === "choice" && ["date", "time"].includes(binding.element.type)) {
      problems.add(binding, "A <choice> cannot hold a date or time. Use a segment for each qualifier, or <lift>.");
    }
    if (binding.kind !== "list") continue;
    if (!binding.name && binding !== packed) {
      problems.add(binding, 'This list needs a "name". Only one list, directly in a named segment, can go without.');
    }
    if (binding.regroup && binding.name) problems.add(binding, 'Only a list with no name takes "regroup".');
    checkList(binding, site, problems);
  }
}

/** A field with no name is the whole value of what holds it, so it must be alone there. */
function checkPlainValue(bindings: readonly Binding[], allowed: boolean, site: Site, problems: Problems): void {
  const members = membersOf(bindings, site);
  if (allowed && plainValueOf(members)) return;
  for (const property of members.properties.filter(({ name }) => !name)) {
    problems.add(property, 'This field needs a "name", unless it is the only one of a named segment or an item.');
  }
}

function checkGroup(group: Group, site: Site, problems: Problems): void {
  const { name, typeName, required, bindings } = group;
  const members = membersOf(bindings, site);
  checkPlainValue(bindings, name !== undefined, site, problems);
  const isObject = name !== undefined && !plainValueOf(members);
  if (bindings.length === 0) problems.add(group, "This group binds no element.");
  if (typeName && !isObject) problems.add(group, 'This group makes no object, so it takes no "type".');
  if (!isObject && !required && canVanish(bindings, members)) {
    problems.add(group, `This group ${VANISHES}. Give it a "name" or a required field.`);
  }
}

function checkList(list: List, site: Site, problems: Problems): void {
  const items = list.items.map(({ bindings }) => membersOf(bindings, site));
  if (items.length === 0 || items.some(({ properties }) => properties.length === 0)) {
    return problems.add(list, "A list needs at least one <item>, and each item a field.");
  }
  for (const { bindings } of list.items) checkPlainValue(bindings, true, site, problems);
  if (list.typeName && plainValueOf(items[0]!)) problems.add(list, 'A list of plain values takes no "type".');
  const [first, ...others] = items.map((members) => describe(typeOf(members)));
  const odd = others.findIndex((other) => other !== first);
  if (odd < 0) return;
  const message = `The items of a list must have the same fields. The first has ${first}, and this has ${others[odd]}.`;
  problems.add(list.items[odd + 1]!.bindings[0]!, message);
}

/** What items must agree in. Their codes, lengths, usage and defaults may differ. */
function describe(type: DataType): string {
  if (type.kind === "array") return `${describe(type.item)}[]`;
  if (type.kind === "value") return type.list ?? (type.formats ? "formatted date" : type.element.type);
  const fields = type.properties.map(({ name, type: inner }) => `${name}: ${describe(inner)}`);
  return `{ ${fields.sort().join(", ")} }`;
}
