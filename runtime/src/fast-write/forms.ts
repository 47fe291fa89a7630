/**
 * Which fields an object has decides most of what is written for it, and most of what could be wrong with it. So both
 * are worked out once for each shape of object, as a list of actions. Where the writer would report anything, there is none.
 */
import type { Child } from "../plan/loop-plan.js";
import type { Cell, Slot } from "../plan/segment-plan.js";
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

/** What a plain value goes by, in its form. */
export const PLAIN = "value";

export function action(kind: Do, given: Partial<Action>): Action {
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

export function formOf(key: object, make: () => Form): Form {
  return forms.get(key) ?? forms.set(key, make()).get(key)!;
}
