import { InnerScope } from "../read/inner-scope.js";
import { withItem, type Frame } from "../read/frame.js";
import type { Data } from "../read/segment-decoder.js";
import { isGiven } from "../write/input-check.js";
import { pack } from "../write/packing.js";
import type { SegmentEncoder } from "../write/segment-encoder.js";
import { Do, PLAIN, type Action, type Actions, type Form } from "./forms.js";
import type { SegmentText } from "./segment-text.js";
import { writeValue } from "./value-writer.js";

const NONE: readonly unknown[] = [];

/** Carries out the actions of forms. It makes a loop's text and, for the rules, the data that a reader would make of it. */
export class FormWriter {
  /** The loops inside, in the order in which they ended. */
  ended: InnerScope[] = [];
  /** The values of the objects being written, innermost last. */
  private readonly values: unknown[] = [];
  private top = 0;
  private scope!: Frame | InnerScope;
  private hasRules = true;

  constructor(
    private readonly out: SegmentText,
    private readonly encoder: SegmentEncoder,
  ) {}

  writeOuter(form: Form, given: unknown, frame: Frame, hasRules: boolean): void {
    this.hasRules = hasRules;
    this.ended = [];
    this.writeLoop(form, given, frame);
  }

  private writeLoop(form: Form, given: unknown, scope: Frame | InnerScope): void {
    const { scope: outer, encoder } = this;
    const { data, index } = encoder.scope;
    this.scope = scope;
    encoder.scope.data = given as Data;
    encoder.scope.index = scope.index;
    this.write(form, given, scope.data);
    this.scope = outer;
    encoder.scope.data = data;
    encoder.scope.index = index;
  }

  /** Gives the object's data, or the plain value. */
  private write(form: Form, given: unknown, data: Data | undefined): unknown {
    const base = this.top;
    const actions = this.gather(form, given);
    const keepsData = this.hasRules || !form.isLoop;
    let result: unknown = form.isPlain ? undefined : (data ??= {});
    if (actions === null) this.out.isSound = false;
    for (let index = 0; this.out.isSound && index < actions!.length; index++) {
      const action = actions![index]!;
      const value = this.act(action, action.from < 0 ? undefined : this.values[base + action.from], data!, base);
      if (value === undefined) continue;
      if (action.name === undefined) result = value;
      else if (keepsData) data![action.name] = value;
    }
    this.top = base;
    return result;
  }

  private gather(form: Form, given: unknown): Actions {
    const { values } = this;
    let shape = form.empty;
    if (form.isPlain && given !== undefined) {
      values[this.top++] = given;
      shape = shape.with(PLAIN);
    } else if (given !== undefined) {
      // The getters of a class are not among an instance's keys.
      if (typeof given !== "object" || given === null || Object.getPrototypeOf(given) !== Object.prototype) return null;
      for (const name in given) {
        const value = (given as Data)[name];
        if (isGiven(value)) {
          values[this.top++] = value;
          shape = shape.with(name);
        } else if (value !== undefined && !form.fields.includes(name)) return null;
      }
    }
    return shape.known === undefined ? (shape.known = form.actionsFor(shape.fields)) : shape.known;
  }

  /** Gives what goes into the data, if anything. */
  private act(action: Action, given: unknown, data: Data, base: number): unknown {
    const { out } = this;
    switch (action.kind) {
      case Do.Constant:
        return out.put(action.cell, action.text);
      case Do.Value:
        return writeValue(out, action, given, this.encoder.scope) ?? this.giveUp();
      case Do.End:
        return out.endSegment(action.child.segment);
      case Do.Derived:
        return this.writeDerived(action);
      case Do.Group:
        return this.write(action.forms[0]!, given, undefined);
      case Do.Share:
        return this.writeShare(action, given, data);
      case Do.Segment:
        return this.writeSegment(action, given);
      case Do.List:
        return this.writeList(action, this.itemsOf(given, action.forms.length), data);
      case Do.Segments:
        return this.writeSegments(action, given, data, base);
      case Do.Packed:
        return this.writePacked(action, this.itemsOf(given, Infinity));
      case Do.Loop:
        return this.writeLoops(action, given, data);
    }
  }

  private writeDerived(action: Action): void {
    const text = this.encoder.derived[action.slot.derived!];
    if (text === "" ? action.slot.required : writeValue(this.out, action, text, this.encoder.scope) === undefined)
      this.giveUp();
  }

  /** The object is in the data only once one of its segments has been written. */
  private writeShare({ forms, name }: Action, given: unknown, data: Data): unknown {
    const before = this.out.segments;
    const object = this.write(forms[0]!, given, data[name!] as Data | undefined);
    return this.out.segments > before ? object : undefined;
  }

  private writeSegment({ forms, child }: Action, given: unknown): unknown {
    const value = this.write(forms[0]!, given, undefined);
    this.out.endSegment(child.segment);
    return value;
  }

  private writeList({ forms, name, min, max }: Action, items: readonly unknown[], data: Data): unknown {
    let list = min === 0 ? undefined : (data[name!] as unknown[] | undefined);
    for (let index = min; index < max && index < items.length; index++) {
      const form = forms[index]!;
      const only = form.onlyAction;
      const value = only
        ? (writeValue(this.out, only, items[index], this.encoder.scope) ?? this.giveUp())
        : this.write(form, items[index], undefined);
      list = withItem(list, value);
    }
    return list;
  }

  private writeSegments(action: Action, given: unknown, data: Data, base: number): undefined {
    const { lifts, body } = action.child.segment;
    const items = lifts
      ? [...this.liftedItems(action, base), ...(given === undefined ? [] : this.itemsOf(given, Infinity))]
      : given;
    for (const item of this.itemsOf(items, action.child.max)) {
      const value = this.writeSegment(action, item);
      const lift = lifts?.find(({ code }) => code === (value as Data)[body.members[0]!]);
      if (!lift || data[lift.name] !== undefined)
        data[action.name!] = withItem(data[action.name!] as unknown[] | undefined, value);
      else {
        delete (value as Data)[body.members[0]!];
        data[lift.name] = body.members.length === 2 ? ((value as Data)[body.members[1]!] ?? this.giveUp()) : value;
      }
    }
  }

  /** The lifted fields, as the entries of the array that they would be. */
  private liftedItems({ child, lifted }: Action, base: number): unknown[] {
    const { lifts, body } = child.segment;
    const [qualifier, other] = body.members as [string, string];
    return lifted.flatMap((from, index) => {
      if (from < 0) return [];
      const value = this.values[base + from];
      const fields = body.members.length === 2 ? { [other]: value } : (value as Data);
      if (Object.getPrototypeOf(fields) !== Object.prototype || qualifier in fields) this.giveUp();
      return { [qualifier]: lifts![index]!.code, ...fields };
    });
  }

  private writePacked({ child, forms }: Action, items: readonly unknown[]): unknown {
    const { body, packed } = child.segment;
    const runs = pack(items, body, packed!, child.max);
    if (runs.length > child.max) this.giveUp();
    let list: unknown[] | undefined;
    for (const run of runs) {
      for (let place = 0; place < run.length; place++)
        list = withItem(list, this.write(forms[place]!, items[run[place]!], undefined));
      this.out.endSegment(child.segment);
    }
    return list;
  }

  private writeLoops({ child, forms, name }: Action, given: unknown, data: Data): undefined {
    for (const item of child.max > 1 ? this.itemsOf(given, child.max) : [given]) {
      const scope = new InnerScope(this.scope, name!);
      this.writeLoop(forms[0]!, item, scope);
      this.ended.push(scope);
      data[name!] = child.max > 1 ? withItem(data[name!] as unknown[] | undefined, scope.data) : scope.data;
    }
  }

  private itemsOf(given: unknown, most: number): readonly unknown[] {
    if (!Array.isArray(given) || given.length === 0 || given.length > most) return this.giveUp() ?? NONE;
    for (let index = 0; index < given.length; index++) if (!isGiven(given[index])) return this.giveUp() ?? NONE;
    return given;
  }

  private giveUp(): undefined {
    this.out.isSound = false;
    return undefined;
  }
}
