/**
 * A guide has room for far more than any one object holds. Which fields an object has decides what there is to write, so
 * that is worked out once for each set of fields.
 */
import type { Slot } from "../plan/segment-plan.js";
import type { Data } from "../types/data.js";
import { isGiven, type InputCheck } from "./input-check.js";

/** Odd input must not fill the memory. */
const MOST_SETS = 2000;

/** Stands for the objects that have these fields, in this order. */
class FieldSet<Work> {
  work: Work | undefined;
  readonly larger = new Map<string, FieldSet<Work>>();
  /** The way that was taken last, which spares most lookups. */
  lastName = "";
  last: FieldSet<Work> | undefined;

  constructor(readonly names: readonly string[]) {}
}

export class FieldSets<Work> {
  private empty = new FieldSet<Work>([]);
  private size = 0;

  constructor(
    private readonly known: readonly string[],
    private readonly workOut: (given: readonly string[]) => Work,
  ) {}

  /** Also reports to `input` the fields that are not known. */
  workFor(data: Data, input?: InputCheck): Work {
    let set = this.empty;
    let needsCheck = false;
    for (const name in data) {
      const value = data[name];
      const larger = isGiven(value) ? this.add(set, name) : undefined;
      if (larger) set = larger;
      else if (value !== undefined) needsCheck = true;
    }
    if (Object.getPrototypeOf(data) !== Object.prototype) set = this.withGetters(set, data);
    if (needsCheck) input?.fields(data, this.known);
    return (set.work ??= this.workOut(set.names));
  }

  /** The getters of a class are not among an instance's keys. */
  private withGetters(set: FieldSet<Work>, data: Data): FieldSet<Work> {
    for (const name of this.known) if (isGiven(data[name]) && !set.names.includes(name)) set = this.add(set, name)!;
    return set;
  }

  /** Nothing if the field is not known. */
  private add(set: FieldSet<Work>, name: string): FieldSet<Work> | undefined {
    return name === set.lastName ? set.last : this.find(set, name);
  }

  private find(set: FieldSet<Work>, name: string): FieldSet<Work> | undefined {
    set.lastName = name;
    return (set.last = set.larger.get(name) ?? (this.known.includes(name) ? this.create(set, name) : undefined));
  }

  private create(set: FieldSet<Work>, name: string): FieldSet<Work> {
    if (++this.size % MOST_SETS === 0) this.empty = new FieldSet([]);
    const larger = new FieldSet<Work>([...set.names, name]);
    set.larger.set(name, larger);
    return larger;
  }
}

/** The slots that have something to write, or to miss, in an object with these fields. */
export function slotsFor(slots: readonly Slot[], given: readonly string[]): Slot[] {
  return slots.filter((slot) => !slot.mayBeAbsent || slot.names.some((name) => given.includes(name)));
}

const groups = new WeakMap<Slot, FieldSets<readonly Slot[]>>();

/** The slots of a group that its object calls for. `known` are the fields that the object may have. */
export function slotsOf(group: Slot, data: Data, input: InputCheck, known = group.members): readonly Slot[] {
  let sets = groups.get(group);
  if (!sets) groups.set(group, (sets = new FieldSets(known, (given) => slotsFor(group.slots, given))));
  return sets.workFor(data, input);
}
