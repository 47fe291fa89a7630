/** The actions that fill the cells of one segment. */
import type { Slot } from "../plan/segment-plan.js";
import { action, Do, Form, formOf, PLAIN, type Action } from "./forms.js";

/** `shared` are the slots around a packed list, whose fields each item has too. */
export function groupForm(group: Slot, shared?: Slot, isFirst = true): Form {
  const plan = (given: readonly string[]): (Action | null)[] => {
    const own = cellActions(group.slots, given);
    const around = cellActions(shared?.slots ?? [], given).flatMap((each) => (isFirst ? each : unwritten(each)));
    return own.length === 0 ? [null] : inWireOrder([...around, ...own]);
  };
  return formOf(group, () => new Form(group.isPlain, (shared ?? group).members, plan));
}

function unwritten(each: Action | null): Action | null | [] {
  if (each?.kind === Do.Constant) return [];
  return each?.kind === Do.Value ? action(Do.Value, { ...each, isWritten: false }) : null;
}

export function inWireOrder(actions: (Action | null)[]): (Action | null)[] {
  return actions.sort((a, b) => (a?.cell.order ?? 0) - (b?.cell.order ?? 0));
}

export function cellActions(slots: readonly Slot[], given: readonly string[]): (Action | null)[] {
  return slots.flatMap((slot): Action | null | (Action | null)[] => {
    const { kind, name, required, preset, codes } = slot;
    const from = given.indexOf(name ?? PLAIN);
    if (kind === "fixed") return action(Do.Constant, { slot, text: preset });
    if (kind === "derived") return action(Do.Derived, { slot, codes });
    if (kind === "choice") return choiceActions(slot, given);
    if (kind === "field") {
      if (from < 0 && preset === undefined && !slot.compute) return required || !name ? null : [];
      const value = action(Do.Value, { from, name, slot, codes });
      const text = slot.qualifierCode ?? (slot.formats?.length === 1 ? slot.formats[0] : undefined);
      return slot.qualifier && text ? [action(Do.Constant, { cell: slot.qualifier, text }), value] : value;
    }
    if (name === undefined) {
      if (kind === "list" || !(required || slot.names.some((each) => given.includes(each)))) return [];
      const inner = cellActions(slot.slots, given);
      return inner.length > 0 ? inner : null;
    }
    if (from < 0) return required ? null : [];
    return kind === "list"
      ? listActions(slot, from, slots)
      : action(Do.Group, { from, name, slot, forms: [groupForm(slot)] });
  });
}

/** One for each run of items that no other value stands between. */
function listActions({ name, slots: items }: Slot, from: number, others: readonly Slot[]): Action[] {
  const forms = items.map((item) => groupForm(item));
  const startsRun = (at: number): boolean =>
    at === 0 || others.some(({ cell }) => cell.order > items[at - 1]!.cell.order && cell.order < items[at]!.cell.order);
  const starts = [...items.keys()].filter(startsRun);
  return starts.map((min, run) =>
    action(Do.List, { from, name, cell: items[min]!.cell, forms, min, max: starts[run + 1] ?? items.length }),
  );
}

function choiceActions(slot: Slot, given: readonly string[]): (Action | null)[] {
  const { options, otherwise, qualifier, qualifierCodes, required } = slot;
  const [chosen, other] = options.filter(({ name }) => given.includes(name));
  const stated = otherwise === undefined ? -1 : given.indexOf(otherwise);
  if (other || (chosen ? stated >= 0 : required || (otherwise && stated < 0))) return [null];
  if (stated >= 0)
    return [action(Do.Value, { from: stated, name: otherwise, slot, cell: qualifier, codes: qualifierCodes })];
  if (!chosen) return [];
  return [
    action(Do.Constant, { cell: qualifier, text: chosen.code }),
    action(Do.Value, { from: given.indexOf(chosen.name), name: chosen.name, slot }),
  ];
}
