/** The actions that write the segments and inner loops of one loop. */
import type { LoopPlan } from "../plan/loop-plan.js";
import { layoutOf, type Step } from "../write/loop-layout.js";
import { needsNoData } from "../write/segment-writer.js";
import { cellActions, groupForm, inWireOrder } from "./cell-forms.js";
import { action, Do, Form, formOf, PLAIN, type Action } from "./forms.js";

/** Each element has a bit in a mask. */
const LAST_ELEMENT = 30;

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
