import type { Child } from "../plan/loop-plan.js";
import type { Data } from "../types/data.js";
import { withItem, type Frame } from "../transaction/frame.js";
import { InnerScope } from "../transaction/inner-scope.js";
import type { CheckedOutput } from "./checked-output.js";
import { isGiven, type InputCheck } from "./input-check.js";
import { isLazy, ItemCursor, type Writing } from "./items.js";
import type { LoopLayout, Step } from "./loop-layout.js";
import type { SegmentEncoder } from "./segment-encoder.js";
import { SegmentWriter } from "./segment-writer.js";

/** Where a trial puts the data that a reader would make. */
type Scope = Frame | InnerScope;

/** Walks one transaction's data in the guide's order. */
export class LoopWriter {
  private readonly input: InputCheck;
  private readonly segments: SegmentWriter;
  private levels = 0;

  constructor(
    private readonly encoder: SegmentEncoder,
    private readonly output: CheckedOutput,
    /** Whether the document has any items from an iterable. Looking for them takes a pass over all the data. */
    private readonly isLazy: boolean,
  ) {
    this.input = output.input;
    this.segments = new SegmentWriter(this.input, encoder, output);
  }

  /** Pauses after each item of a loop that has items from an iterable somewhere inside. */
  *write(layout: LoopLayout, value: unknown, index = 0, parentId = ""): Writing {
    if (!this.isLazy || !hasLazyItems(layout, value)) return this.writeWhole(layout, value, index, parentId);
    const { input } = this;
    const data = input.object(value) ?? {};
    const due = layout.due.workFor(data, input);
    const cursors = new Map<Child, ItemCursor>();
    try {
      // HL04 comes first and tells of the children, so the first of each has to be fetched now.
      for (const { child } of layout.outer) {
        const given = data[child.name!];
        const cursor = new ItemCursor(child.max > 1 ? input.array(given, child.name) : isGiven(given) ? [given] : []);
        if (yield* cursor.advance()) cursors.set(child, cursor);
      }
      const hasChildren = [...cursors.keys()].some(({ loop }) => loop!.level);
      const levelId = layout.plan.level ? this.openLevel(parentId, hasChildren) : parentId;
      for (const step of due) {
        const cursor = cursors.get(step.child);
        if (cursor) yield* this.writeEach(step, cursor, levelId);
        else if (!layout.outer.some(({ child }) => child === step.child)) this.writeStep(step, data, index, levelId);
      }
    } finally {
      for (const cursor of cursors.values()) cursor.close();
    }
  }

  private *writeEach({ child, layout }: Step, cursor: ItemCursor, parentId: string): Writing {
    const { steps } = this.input;
    let index = 0;
    do {
      steps.push(child.name!);
      if (child.max > 1) steps.push(index);
      yield* this.write(layout!, cursor.current, index++, parentId);
      if (child.max > 1) steps.pop();
      steps.pop();
      yield undefined;
    } while (yield* cursor.advance());
  }

  /** For data that is all in memory, which is nearly all data, and so is spared the cost of generators. */
  private writeWhole(layout: LoopLayout, value: unknown, index: number, parentId: string): void {
    const { plan } = layout;
    const data = this.input.object(value) ?? {};
    const levelId = plan.level ? this.openLevel(parentId, holdsLevels(layout.outer, data)) : parentId;
    if (this.passesTrial(layout, data, index, levelId)) {
      for (const step of layout.outer) this.writeStep(step, data, index, levelId);
      return;
    }
    if (plan.stream) this.input.item = data;
    this.writeSteps(layout, data, index, levelId);
    if (plan.stream) this.input.item = undefined;
  }

  private passesTrial(layout: LoopLayout, data: Data, index: number, levelId: string): boolean {
    const { parentId, hasChildren } = this.encoder.derived;
    const trial = this.output.startTrial(layout.plan, index, parentId);
    if (!trial) return false;
    this.encoder.keepsData = this.output.needsData;
    this.writeSteps(layout, data, index, levelId, trial.frame);
    return this.output.endTrial(trial, levelId, layout.plan.children[0]!.segment.layout[4] && hasChildren);
  }

  /** A trial, which has a `scope`, leaves the outer loops for later. */
  private writeSteps(layout: LoopLayout, data: Data, index: number, levelId: string, scope?: Scope): void {
    const steps = layout.due.workFor(data, this.input);
    for (let at = 0; at < steps.length; at++) {
      const step = steps[at]!;
      if (!scope || !(step.child.loop?.isOuter || this.input.failures > 0))
        this.writeStep(step, data, index, levelId, scope);
    }
  }

  private writeStep(step: Step, data: Data, index: number, levelId: string, scope?: Scope): void {
    if (step.layout) return this.writeLoops(step, data, levelId, scope);
    this.encoder.scope.data = data;
    this.encoder.scope.index = index;
    this.segments.write(step, data, scope?.data ?? {});
  }

  private writeLoops(step: Step, data: Data, levelId: string, scope?: Scope): void {
    const { input } = this;
    const { name, max } = step.child;
    const given = data[name!];
    if (!isGiven(given)) return void input.fail();
    input.enter(name!);
    if (max === 1) this.writeLoop(step, given, 0, levelId, scope);
    else {
      const items = input.array(given);
      if (items.length > max) input.fail();
      for (let index = 0; index < items.length; index++) {
        input.enter(index);
        this.writeLoop(step, items[index], index, levelId, scope);
        input.leave();
      }
    }
    input.leave();
  }

  private writeLoop({ child, layout }: Step, value: unknown, index: number, levelId: string, outer?: Scope): void {
    if (!outer) return this.writeWhole(layout!, value, index, levelId);
    const { name, max } = child;
    const scope = this.encoder.keepsData ? new InnerScope(outer, name!) : undefined;
    this.writeSteps(layout!, this.input.object(value) ?? {}, index, levelId, scope ?? outer);
    if (!scope) return;
    this.output.trial!.ended.push(scope);
    outer.data[name!] = max > 1 ? withItem(outer.data[name!] as unknown[] | undefined, scope.data) : scope.data;
  }

  /** Gives the new level's id. */
  private openLevel(parentId: string, hasChildren: boolean): string {
    const { derived } = this.encoder;
    derived.parentId = parentId;
    derived.hasChildren = hasChildren ? "1" : "0";
    return (derived.levelId = String(++this.levels));
  }
}

function holdsLevels(outer: readonly Step[], data: Data): boolean {
  for (const { child } of outer) {
    const given = child.loop!.level && data[child.name!];
    if (isGiven(given) && (child.max === 1 || Array.isArray(given))) return true;
  }
  return false;
}

/** Whether any items come from an iterable, which can be gone through only once. */
function hasLazyItems({ outer }: LoopLayout, data: unknown): boolean {
  for (const { child, layout } of outer) {
    const given = (data as Data | null | undefined)?.[child.name!];
    if (!isGiven(given)) continue;
    const mayHoldItems = layout!.outer.length > 0;
    for (const item of Array.isArray(given) ? given : [given])
      if (isLazy(item) || (mayHoldItems && hasLazyItems(layout!, item))) return true;
  }
  return false;
}
