/** What there is to write for a loop, in order. */
import type { Child, LoopPlan } from "../plan/loop-plan.js";
import type { Slot } from "../plan/segment-plan.js";
import { FieldSets, slotsFor } from "./field-sets.js";

/** A segment or a named loop. A loop with no name is the steps of its children. */
export interface Step {
  readonly child: Child;
  /** A segment that opens or encloses a loop is needed even with no data of its own. */
  readonly always: boolean;
  /** The fields that call for it. Absent if it is always due. */
  readonly fields: readonly string[] | undefined;
  /** Of a segment whose fields lie in the loop's own object. Absent if that has nothing for it. */
  readonly slots: readonly Slot[] | undefined;
  /** Of a loop. */
  readonly layout: LoopLayout | undefined;
}

export class LoopLayout {
  readonly steps: Step[] = [];
  /** The levels, and the loops on the way to streamed items. Only these may be given items from an iterable. */
  readonly outer: readonly Step[];
  /** The steps that an object calls for. */
  readonly due: FieldSets<readonly Step[]>;

  constructor(readonly plan: LoopPlan) {
    this.addSteps(plan, undefined);
    this.outer = this.steps.filter(({ child }) => child.parent === plan && child.loop?.isOuter);
    this.due = new FieldSets([...plan.fields.keys()], (given) =>
      this.steps
        .filter(({ fields }) => fields?.some((name) => given.includes(name)) ?? true)
        .map(({ child, always, fields, layout }) => {
          const isInPlace = !child.loop && child.name === undefined;
          return { child, always, fields, slots: isInPlace ? slotsDue(child, always, given) : undefined, layout };
        }),
    );
  }

  /** `loopFields` are those that call for the loop itself. Without them, it is always written. */
  private addSteps(plan: LoopPlan, loopFields: readonly string[] | undefined): void {
    for (const child of plan.children) {
      const enclosed = plan.brackets.get(child);
      const isOpener = child.index === 0 && plan.entry !== undefined;
      const fields = child.required || isOpener ? loopFields : (enclosed ?? child).names;
      const always = isOpener || enclosed !== undefined;
      if (child.loop && child.name === undefined) this.addSteps(child.loop, fields);
      else this.steps.push({ child, always, fields, slots: undefined, layout: child.loop && layoutOf(child.loop) });
    }
  }
}

/** For a segment whose fields lie in an object among others. Nothing if it is not to be written. */
export function slotsDue(child: Child, always: boolean, given: readonly string[]): readonly Slot[] | undefined {
  const { body } = child.segment;
  const isDue = always || body.members.some((name) => given.includes(name)) || (child.required && needsNoData(body));
  return isDue ? slotsFor(body.slots, given) : undefined;
}

/** Whether all that the segment requires is fixed, defaulted or computed, and there is some. */
export function needsNoData({ slots }: Slot): boolean {
  const required = slots.filter((slot) => slot.required);
  return required.length > 0 && required.every((slot) => slot.preset ?? slot.compute ?? slot.derived);
}

const layouts = new WeakMap<LoopPlan, LoopLayout>();

export function layoutOf(plan: LoopPlan): LoopLayout {
  let layout = layouts.get(plan);
  if (!layout) layouts.set(plan, (layout = new LoopLayout(plan)));
  return layout;
}
