/**
 * Which fields an object has decides most of what is written for it, and most of what could be wrong with it. So both
 * are worked out once for each shape of object, as a list of actions. Where the writer would report anything, there is none.
 */
import type { Child, LoopPlan } from "../plan/loop-plan.js";
import type { Cell, Slot } from "../plan/segment-plan.js";
import { layoutOf, type Step } from "../write/loop-layout.js";
import { needsNoData } from "../write/segment-writer.js";
import { Shape } from "./shapes.js";

export const enum Do {
  /** Cells of the segment in hand. */
  Constant,
  Derived,
  Value,
  Group,
  List,
  /** Ends the segment in hand. */
  End,
  /** Whole segments and loops. */
  Segment,
  Share,
  Segments,
  Packed,
  Loop,
}

/** Every kind has every member, so that the hot loop sees one object shape. */
export interface Action {
  readonly kind: Do;
  /** The place of its value among the object's, or -1. */
  readonly from: number;
  /** The field that it fills in the data, as a reader would. */
  readonly name: string | undefined;
  readonly slot: Slot;
  readonly cell: Cell;
  /** A constant. */
  readonly text: string;
  /** The cell's, where the hot loop finds them in one step. For a list, `min` and `max` bound its items' indexes. */
  readonly type: Cell["definition"]["type"] | undefined;
  readonly min: number;
  readonly max: number;
  /** False for what the items of a packed list share, after the first. */
  readonly isWritten: boolean;
  readonly codes: ReadonlySet<string> | undefined;
  readonly child: Child;
  /** Of the value, or of each place in a list. */
  readonly forms: readonly Form[];
  /** The places of the lifted fields among the object's. */
  readonly lifted: readonly number[];
}

/** `null` where the object needs the writer that reports. */
export type Actions = readonly Action[] | null;

/** One kind of object, or of plain value. */
export class Form {
  readonly empty = new Shape<Actions>();
  /** For a plain value that fills one cell and no more. */
  readonly onlyAction: Action | undefined;

  constructor(
    readonly isPlain: boolean,
    readonly fields: readonly string[],
    private readonly plan: (given: readonly string[]) => (Action | null)[],
    /** Only rules look at a loop's data. */
    readonly isLoop = false,
  ) {
    const actions = isPlain ? this.actionsFor([PLAIN]) : null;
    this.onlyAction = actions?.length === 1 && actions[0]!.kind === Do.Value ? actions[0] : undefined;
  }

  actionsFor(given: readonly string[]): Actions {
    const actions = this.isPlain || given.every((name) => this.fields.includes(name)) ? this.plan(given) : [null];
    return actions.includes(null) ? null : (actions as Action[]);
  }
}

/** Each element has a bit in a mask. */
const LAST_ELEMENT = 30;

/** What a plain value goes by, in its form. */
export const PLAIN = "value";

function action(kind: Do, given: Partial<Action>): Action {
  const { from = -1, name, slot, cell = slot?.cell, text = "", codes, child, forms = [], lifted = [] } = given;
  const type = cell?.definition.type;
  const { min = cell?.definition.min ?? 0, max = cell?.definition.max ?? 0 } = given;
  const isWritten = given.isWritten ?? true;
  return {
    kind,
    from,
    name,
    slot: slot!,
    cell: cell!,
    text,
    type,
    min,
    max,
    isWritten,
    codes,
    child: child!,
    forms,
    lifted,
  };
}

const forms = new WeakMap<object, Form>();

function formOf(key: object, make: () => Form): Form {
  return forms.get(key) ?? forms.set(key, make()).get(key)!;
}

/** `shared` are the slots around a packed list, whose fields each item has too. */
function groupForm(group: Slot, shared?: Slot, isFirst = true): Form {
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

function inWireOrder(actions: (Action | null)[]): (Action | null)[] {
  return actions.sort((a, b) => (a?.cell.order ?? 0) - (b?.cell.order ?? 0));
}

function cellActions(slots: readonly Slot[], given: readonly string[]): (Action | null)[] {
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

/** A segment whose fields lie in an object among others. */
function fieldActions({ child, always }: Step, given: readonly string[]): (Action | null)[] {
  const { body } = child.segment;
  const isWritten =
    always || body.members.some((name) => given.includes(name)) || (child.required && needsNoData(body));
  if (!isWritten) return child.required ? [null] : [];
  return [...inWireOrder(cellActions(body.slots, given)), action(Do.End, { child })];
}

function stepActions(step: Step, given: readonly string[]): (Action | null)[] {
  const { child, always } = step;
  const { name, loop, max, required } = child;
  const from = given.indexOf(name ?? "");
  if (loop) return loop.isOuter ? [] : [action(Do.Loop, { from, name, child, forms: [loopForm(loop)] })];
  const { body, packed, lifts, layout } = child.segment;
  const enclosed = child.parent.brackets.get(child);
  if (
    layout.some((use, element) => use && element > LAST_ELEMENT) ||
    enclosed?.names.every((each) => !given.includes(each))
  )
    return [null];
  if (name === undefined) return fieldActions(step, given);
  if (packed)
    return [
      action(Do.Packed, {
        from,
        name,
        child,
        forms: packed.slots.map((item, place) => groupForm(item, body, place === 0)),
      }),
    ];
  if (max > 1) {
    const lifted = (lifts ?? []).map((lift) => given.indexOf(lift.name));
    return [action(Do.Segments, { from, name, child, forms: [groupForm(body)], lifted })];
  }
  if (child.isShared) {
    const members = child.parent.fields.get(name)!.flatMap(({ segment }) => segment.body.members);
    const form = formOf(child, () => new Form(false, members, (inner) => fieldActions(step, inner)));
    return [from < 0 && !always ? null : action(Do.Share, { from, name, forms: [form] })];
  }
  if (from < 0 && !always && !(required && needsNoData(body))) return [null];
  if (from < 0 || !body.isPlain) return [action(Do.Segment, { from, name, child, forms: [groupForm(body)] })];
  // A plain value has only one shape, so its actions can join the loop's.
  const own = groupForm(body).actionsFor([PLAIN]) ?? [null];
  const joined = own.map((each) =>
    each?.kind === Do.Value && each.from === 0 ? action(Do.Value, { ...each, from, name }) : each,
  );
  return [...joined, action(Do.End, { child })];
}

/** Covers the loop's own children: not the levels and streamed loops inside it. */
export function loopForm(plan: LoopPlan): Form {
  return formOf(plan, () => newLoopForm(plan));
}

function newLoopForm(plan: LoopPlan): Form {
  const layout = layoutOf(plan);
  const make = (given: readonly string[]): (Action | null)[] => {
    const steps = layout.stepsFor(given);
    const isMissing = (step: Step): boolean => {
      const { required, loop, parent } = step.child;
      return required && !loop?.isOuter && !steps.includes(step) && steps.some(({ child }) => child.parent === parent);
    };
    return layout.steps.some(isMissing) ? [null] : steps.flatMap((step) => stepActions(step, given));
  };
  return new Form(false, [...plan.fields.keys()], make, true);
}
