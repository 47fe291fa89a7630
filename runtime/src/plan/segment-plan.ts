/** A segment's definition, worked into the form that reading and writing run on. */
import type {
  Binding,
  ChoiceBinding,
  Computation,
  DerivedBinding,
  ElementDefinition,
  FieldBinding,
  ListBinding,
  Place,
  QualifierDefinition,
  SegmentDefinition,
  SyntaxRule,
} from "../definition.js";
import type { WireFormat } from "../values/dates.js";

/** One value's place. A simple element's `index` is its number; components and repetitions come after those. */
export interface Cell {
  readonly index: number;
  /** The id of its segment. */
  readonly segment: string;
  readonly element: number;
  /** 0 where the element is not a composite. */
  readonly component: number;
  /** 0 where the element does not repeat. */
  readonly repetition: number;
  /** Rises along the wire. */
  readonly order: number;
  /** `"CLM05-2"`. */
  readonly ref: string;
  readonly definition: ElementDefinition;
}

/** A binding at one place. Every kind has every member, so that the hot loops see one object shape. */
export interface Slot {
  readonly kind: Binding["kind"];
  readonly name: string | undefined;
  readonly required: boolean;
  /** Whether a writer has nothing to do without a value for it. */
  readonly mayBeAbsent: boolean;
  /** The value's cell, or the first one of a group or list. */
  readonly cell: Cell;
  /** The indexes of all the cells that it covers. */
  readonly span: readonly number[];
  readonly codes: ReadonlySet<string> | undefined;
  /** The one code of a field's qualifier. */
  readonly qualifierCode: string | undefined;
  /** A fixed value, or a field's default. */
  readonly preset: string | undefined;
  readonly compute: Computation | undefined;
  readonly derived: DerivedBinding["as"] | undefined;
  readonly qualifier: Cell | undefined;
  readonly qualifierCodes: ReadonlySet<string> | undefined;
  /** The ways in which a date or time may be written. */
  readonly formats: readonly WireFormat[] | undefined;
  readonly options: ChoiceBinding["options"];
  readonly otherwise: string | undefined;
  readonly regroup: boolean | undefined;
  /** A group's members, or a list's items, each of which is a group. */
  readonly slots: readonly Slot[];
  /** The fields that it puts in the enclosing object. */
  readonly names: readonly string[];
  /** The fields of a group's own object. Empty when it holds a plain value. */
  readonly members: readonly string[];
  /** Whether a group is one field with no name, and so a plain value rather than an object. */
  readonly isPlain: boolean;
}

export interface SegmentPlan {
  readonly definition: SegmentDefinition;
  /** These two are the definition's, where every plan has them in the same place. */
  readonly id: string;
  readonly lifts: SegmentDefinition["lifts"];
  /** The elements that tell it from other segments with its id: `"NM101"`. */
  readonly keyRefs: readonly string[];
  /** The segment's bindings, as one group. */
  readonly body: Slot;
  /** The list whose items make the segment's array. */
  readonly packed: Slot | undefined;
  /** By element: true if simple, or its cells by repetition and component, or nothing if it is not used. */
  readonly layout: readonly (true | (Cell | undefined)[][] | undefined)[];
  /** Whether any element has components or repeats. */
  readonly nested: boolean;
  /** An empty string for each cell. */
  readonly blank: readonly string[];
  /** Room to lay out a nested segment's cells while it is read. */
  readonly scratch: string[];
  readonly syntax: readonly SyntaxPlan[];
}

interface SyntaxPlan {
  readonly kind: SyntaxRule["kind"];
  readonly places: readonly SyntaxPlace[];
  /** A bit for the element of each place. */
  readonly elementBits: number;
}

export interface SyntaxPlace {
  readonly ref: string;
  readonly element: number;
  /** Whether it is an element rather than a component. */
  readonly isWhole: boolean;
  /** Absent for a composite, and for a place that is not used. */
  readonly cell: Cell | undefined;
}

export function parsePlace(place: Place): [element: number, component: number] {
  const [element, component] = place.split("-");
  return [Number(element), Number(component ?? 0)];
}

export function elementRef(segment: string, element: number, component = 0): string {
  return `${segment}${String(element).padStart(2, "0")}${component ? `-${component}` : ""}`;
}

/** The fields that bindings put in the object that holds them. */
export function namesOf(bindings: readonly Binding[]): string[] {
  return bindings.flatMap((binding): string[] => {
    if (binding.kind === "fixed" || binding.kind === "derived") return [];
    if (binding.kind === "choice") return binding.options.map(({ name }) => name).concat(binding.otherwise ?? []);
    if (binding.name) return [binding.name];
    if (binding.kind === "field") return [];
    return namesOf(binding.kind === "group" ? binding.bindings : (binding.items[0]?.bindings ?? []));
  });
}

function makeSlot(kind: Slot["kind"], cell: Cell, given: Partial<Slot>): Slot {
  const { qualifier, slots = [] } = given;
  const span = slots.length > 0 ? slots.flatMap((slot) => slot.span) : [cell.index].concat(qualifier?.index ?? []);
  return {
    kind,
    name: given.name,
    required: given.required ?? false,
    mayBeAbsent: !given.required && !(given.preset ?? given.compute ?? given.derived ?? given.otherwise),
    cell,
    span,
    codes: given.codes,
    qualifierCode: given.qualifierCode,
    preset: given.preset,
    compute: given.compute,
    derived: given.derived,
    qualifier,
    qualifierCodes: given.qualifierCodes,
    formats: given.formats,
    options: given.options ?? [],
    otherwise: given.otherwise,
    regroup: given.regroup,
    slots,
    names: given.names ?? [],
    members: given.members ?? [],
    isPlain: given.members?.length === 0 && slots.some((slot) => slot.kind === "field"),
  };
}

function makeGroup(slots: Slot[], given: Partial<Slot>): Slot {
  const first = slots.find((slot) => slot.kind !== "fixed") ?? slots[0]!;
  return makeSlot("group", first.cell, { ...given, slots, members: slots.flatMap((slot) => slot.names) });
}

const codeSets = new WeakMap<readonly string[], ReadonlySet<string>>();

function setOf(codes: readonly string[] | undefined): ReadonlySet<string> | undefined {
  if (codes && !codeSets.has(codes)) codeSets.set(codes, new Set(codes));
  return codes && codeSets.get(codes);
}

class SegmentPlanner {
  private readonly cells: Cell[] = [];
  private readonly layout: (true | (Cell | undefined)[][] | undefined)[];
  private size: number;
  private shift = 0;
  private repetition = 0;

  constructor(private readonly definition: SegmentDefinition) {
    this.size = definition.width + 1;
    this.layout = Array.from({ length: this.size }, () => undefined);
  }

  plan(): SegmentPlan {
    const { definition, layout } = this;
    const body = makeGroup(this.slots(definition.bindings), { required: true });
    const blank = new Array<string>(this.size).fill("");
    return {
      definition,
      id: definition.id,
      lifts: definition.lifts,
      keyRefs: (definition.keys ?? []).map(({ at }) => elementRef(definition.id, ...parsePlace(at))),
      body,
      packed: body.slots.find((slot) => slot.kind === "list" && !slot.name),
      layout,
      nested: this.size > layout.length,
      blank,
      scratch: blank.slice(),
      syntax: (definition.syntax ?? []).map(({ kind, at }) => {
        const places = at.map((place) => this.find(place));
        return { kind, places, elementBits: places.reduce((bits, { element }) => bits | (1 << element), 0) };
      }),
    };
  }

  private find(place: Place): SyntaxPlace {
    const [element, component] = parsePlace(place);
    const cell = this.cells.find((each) => each.element === element && each.component === component);
    return { ref: elementRef(this.definition.id, element, component), element, isWhole: component === 0, cell };
  }

  private cell({ at, element: definition }: QualifierDefinition): Cell {
    const [first, component] = parsePlace(at);
    const { repetition, layout } = this;
    const element = first + this.shift;
    const simple = component === 0 && repetition === 0;
    const ref = elementRef(this.definition.id, element, component);
    const order = (element << 20) | (repetition << 8) | component;
    const index = simple ? element : this.size++;
    const cell = { index, segment: this.definition.id, element, component, repetition, order, ref, definition };
    if (simple) layout[element] = true;
    else (((layout[element] ??= []) as Cell[][])[Math.max(repetition - 1, 0)] ??= [])[component] = cell;
    this.cells.push(cell);
    return cell;
  }

  private slots(bindings: readonly Binding[]): Slot[] {
    return bindings.map((binding) => this.slot(binding));
  }

  private slot(binding: Binding): Slot {
    const names = namesOf([binding]);
    switch (binding.kind) {
      case "field":
        return this.field(binding, names);
      case "fixed":
        return makeSlot("fixed", this.cell(binding), {
          required: true,
          preset: binding.value,
          codes: new Set([binding.value]),
        });
      case "derived":
        return makeSlot("derived", this.cell(binding), {
          required: binding.required,
          derived: binding.as,
          codes: setOf(binding.codes),
        });
      case "choice":
        return makeSlot("choice", this.cell(binding), {
          ...binding,
          names,
          qualifier: this.cell(binding.qualifier),
          qualifierCodes: new Set(binding.options.map(({ code }) => code)),
        });
      case "group":
        return makeGroup(this.slots(binding.bindings), { name: binding.name, required: binding.required, names });
      case "list": {
        const slots = this.items(binding);
        return makeSlot("list", slots[0]!.cell, { ...binding, names, slots });
      }
    }
  }

  private field(binding: FieldBinding, names: string[]): Slot {
    const { name, required, compute, format, element } = binding;
    const qualifier = format ?? binding.qualifier;
    const ownFormat = element.type === "time" ? "time" : element.max === 6 ? "D6" : "D8";
    return makeSlot("field", this.cell(binding), {
      name,
      names,
      required,
      compute,
      preset: binding.default,
      qualifierCode: binding.qualifier?.code,
      codes: setOf(binding.codes),
      qualifier: qualifier && this.cell(qualifier),
      qualifierCodes: setOf(format?.codes ?? (binding.qualifier && [binding.qualifier.code])),
      formats: format?.codes ?? (element.type === "date" || element.type === "time" ? [ownFormat] : undefined),
    });
  }

  private items({ items, repeats }: ListBinding): Slot[] {
    const { shift, repetition } = this;
    const slots = items.flatMap(({ bindings, times = 1, step = 0 }) =>
      Array.from({ length: repeats ?? times }, (_, turn) => {
        if (repeats) this.repetition = turn + 1;
        else this.shift = shift + turn * step;
        return makeGroup(this.slots(bindings), {});
      }),
    );
    this.shift = shift;
    this.repetition = repetition;
    return slots;
  }
}

const plans = new WeakMap<SegmentDefinition, SegmentPlan>();

/** Plans are made on first use: most files touch a small part of their guide. */
export function planSegment(definition: SegmentDefinition): SegmentPlan {
  let plan = plans.get(definition);
  if (!plan) plans.set(definition, (plan = new SegmentPlanner(definition).plan()));
  return plan;
}
