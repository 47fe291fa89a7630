import type { Child } from "../plan/loop-plan.js";
import type { SegmentPlan, Slot } from "../plan/segment-plan.js";
import type { Data } from "../types/data.js";
import { withItem } from "../transaction/frame.js";
import type { CheckedOutput } from "./checked-output.js";
import { FieldSets, slotsOf } from "./field-sets.js";
import { hasAny, isGiven, type InputCheck } from "./input-check.js";
import { needsNoData, slotsDue, type Step } from "./loop-layout.js";
import { pack } from "./packing.js";
import type { SegmentEncoder } from "./segment-encoder.js";

/** Writes the segments that one of a loop's children stands for: none, one or many. */
export class SegmentWriter {
  private written = 0;

  constructor(
    private readonly input: InputCheck,
    private readonly encoder: SegmentEncoder,
    private readonly output: CheckedOutput,
  ) {}

  /** `into` gets the fields that a reader would make of the segments. One that is missing is left for the check to miss. */
  write({ child, always, slots }: Step, data: Data, into: Data): void {
    this.written = 0;
    if (child.name !== undefined) this.writeNamed(child, child.name, data, always, into);
    else if (slots) this.writeFields(child, slots, data, into);
    const enclosesNothing = always && child.index > 0 && !hasAny(data, child.parent.brackets.get(child)!.names);
    if (this.written > child.max || (child.required && this.written === 0) || enclosesNothing) this.input.fail();
  }

  private writeNamed(child: Child, name: string, data: Data, always: boolean, into: Data): void {
    const { input } = this;
    const plan = child.segment;
    if (plan.lifts) this.writeLifts(child, data, into);

    const value = data[name];
    input.enter(name);
    if (plan.packed) {
      this.writePacked(child, plan.packed, input.array(value), into);
    } else if (child.max > 1) {
      const items = input.array(value);
      for (let index = 0; index < items.length; index++) {
        input.enter(index);
        this.writeValue(child, items[index], into);
        input.leave();
      }
    } else if (child.isShared) {
      this.writeShare(child, value, always, into);
    } else if (isGiven(value)) {
      this.writeValue(child, value, into);
    } else if (always || (child.required && needsNoData(plan.body))) {
      this.writeValue(child, plan.body.isPlain ? undefined : {}, into);
    }
    input.leave();
  }

  private put(child: Child): void {
    const { trial } = this.output;
    if (trial) {
      this.encoder.finishOnTrial(trial);
      trial.children.push(child);
    } else this.output.put(this.encoder.finish(), child);
    this.written++;
  }

  private writeFields(child: Child, slots: readonly Slot[], data: Data, into: Data): void {
    this.encoder.begin(child.segment);
    this.encoder.fill(slots, data, into);
    this.put(child);
  }

  /** One of the segments that fill one object. The first of them checks the object. */
  private writeShare(child: Child, value: unknown, always: boolean, into: Data): void {
    const { isFirst, sets } = shareOf(child, always);
    const object = isGiven(value) && isFirst ? this.input.object(value) : (value as Data | undefined);
    const slots = (object || always) && sets.workFor(object || {}, isFirst ? this.input : undefined);
    if (!slots) return;
    this.writeFields(child, slots, object || {}, this.encoder.keepsData ? ((into[child.name!] ??= {}) as Data) : into);
  }

  private writeValue(child: Child, value: unknown, into: Data): void {
    this.encoder.begin(child.segment);
    this.store(child, this.encoder.group(child.segment.body, value), into);
    this.put(child);
  }

  private writeLifts(child: Child, data: Data, into: Data): void {
    for (const { code, name } of child.segment.lifts!)
      if (isGiven(data[name])) this.writeLifted(child, code, name, data[name], into);
  }

  private writeLifted(child: Child, code: string, name: string, value: unknown, into: Data): void {
    const { input } = this;
    const [qualifier, ...others] = child.segment.body.members as [string, ...string[]];
    input.enter(name);
    input.unnamed = others.length === 1;
    const fields = input.unnamed ? { [others[0]!]: value } : (input.object(value) ?? {});
    input.fields(fields, others);
    const read: Data = {};
    this.writeFields(child, child.segment.body.slots, { ...fields, [qualifier]: code }, read);
    this.store(child, read, into);
    input.unnamed = false;
    input.leave();
  }

  /** The first segment with a lifted qualifier has a field of its own. */
  private store({ name, max, segment: { lifts, body } }: Child, read: unknown, into: Data): void {
    if (!this.encoder.keepsData) return;
    const lift = lifts && liftOf(lifts, (read as Data)[body.members[0]!]);
    if (!lift || into[lift.name] !== undefined) {
      into[name!] = max > 1 ? withItem(into[name!] as unknown[] | undefined, read) : read;
      return;
    }
    const fields = read as Data;
    if (body.members.length !== 2) delete fields[body.members[0]!];
    into[lift.name] = body.members.length !== 2 ? fields : (fields[body.members[1]!] ?? this.input.fail());
  }

  private writePacked(child: Child, list: Slot, items: readonly unknown[], into: Data): void {
    const { body } = child.segment;
    let read: unknown[] | undefined;
    for (const run of pack(items, body, list, child.max)) {
      const shared: Data = {};
      this.encoder.begin(child.segment);
      for (let place = 0; place < run.length; place++) {
        this.input.enter(run[place]!);
        read = withItem(read, this.packItem(body, list.slots[place]!, place === 0, items[run[place]!], shared));
        this.input.leave();
      }
      this.put(child);
    }
    this.encoder.keep(into, child.name!, read);
  }

  /** The first item of a segment writes the fields that all share. */
  private packItem(body: Slot, place: Slot, isFirst: boolean, value: unknown, shared: Data): unknown {
    const { input, encoder } = this;
    if (body.members.length === 0) {
      if (isFirst) encoder.fill(body.slots, {}, shared);
      return encoder.item(place, value);
    }
    const item = input.object(value) ?? {};
    const slots = slotsOf(place, item, input, body.members);
    if (isFirst) encoder.fill(body.slots, item, shared);
    return encoder.fillSome(slots, item, body.members.length > place.members.length ? Object.assign({}, shared) : {});
  }
}

function liftOf(lifts: NonNullable<SegmentPlan["lifts"]>, qualifier: unknown): { name: string } | undefined {
  return lifts.find(({ code }) => code === qualifier);
}

interface Share {
  readonly isFirst: boolean;
  readonly sets: FieldSets<readonly Slot[] | false>;
}

const shares = new WeakMap<Child, Share>();

function shareOf(child: Child, always: boolean): Share {
  let share = shares.get(child);
  if (!share) {
    const sharers = child.parent.fields.get(child.name!)!;
    const members = sharers.flatMap(({ segment }) => segment.body.members);
    const sets = new FieldSets(members, (given) => slotsDue(child, always, given) ?? false);
    shares.set(child, (share = { isFirst: child === sharers[0], sets }));
  }
  return share;
}
