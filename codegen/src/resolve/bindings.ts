/** The bindings of one segment, with the dictionary and the code lists applied. */
import type { Problems } from "../load/problems.js";
import type { Binding, Choice, DateFormat, Derived, Field, List, ListItem, Place, SpecNode } from "../model.js";
import { compact, described, isRequired, wireCode, words } from "./attributes.js";
import type { CodeLists } from "./code-lists.js";
import { parseComputation } from "./computation.js";
import { UNKNOWN_ELEMENT } from "./dictionary.js";
import type { Elements } from "./elements.js";
import { boundPlaces, parsePlace, shiftPlace, shiftsOf } from "./places.js";

export class BindingResolver {
  constructor(
    private readonly elements: Elements,
    private readonly codeLists: CodeLists,
    private readonly problems: Problems,
  ) {}

  all(nodes: readonly SpecNode[]): Binding[] {
    return nodes.map((node) => this.binding(node));
  }

  private binding(node: SpecNode): Binding {
    const { at = "", name, type: typeName, value = "", repeats } = node.attributes;
    const common = described(node);
    const required = isRequired(node);
    switch (node.tag) {
      case "field":
        return repeats || at.includes(" ") ? this.listOfValues(node) : this.field(node, at);
      case "fixed":
        return { kind: "fixed", ...common, at, element: this.elements.at(node, at), value: wireCode(value) };
      case "choice":
        return this.choice(node, at);
      case "group":
        return compact({ kind: "group", ...common, name, typeName, required, bindings: this.all(node.children) });
      case "list":
        return this.list(
          node,
          node.children.map((item) => this.item(item)),
        );
      default: {
        const as = node.attributes.as as Derived["as"];
        const element = this.elements.at(node, at);
        return compact({ kind: "derived", ...common, as, at, element, required, codes: codesOf(node) });
      }
    }
  }

  private field(node: SpecNode, at: Place): Field {
    const { name, codeSet, default: preset } = node.attributes;
    const element = this.elements.narrowed(node, at);
    const codes = codesOf(node) ?? this.codeLists.all(node);
    return compact({
      kind: "field",
      ...described(node),
      name,
      at,
      element,
      required: isRequired(node),
      codes,
      list: codes && this.codeLists.use(node, element, codes),
      codeSet,
      default: codes && preset ? wireCode(preset) : preset,
      compute: this.computation(node),
      qualifier: this.qualifier(node),
      format: this.format(node),
    });
  }

  private computation(node: SpecNode): Field["compute"] {
    const { compute } = node.attributes;
    const computation = compute === undefined ? undefined : parseComputation(compute);
    if (compute && !computation) {
      this.problems.add(
        node,
        `compute="${compute}" must be position, today, now, count(a.b), or sums such as sum(a.b).`,
      );
    }
    return computation;
  }

  private qualifier(node: SpecNode): Field["qualifier"] {
    const [at, code = ""] = node.attributes.qualifier?.split("=") ?? [];
    return at ? { at, element: this.elements.at(node, at), code: wireCode(code) } : undefined;
  }

  private format(node: SpecNode): Field["format"] {
    const [at, codes] = node.attributes.format?.split("=") ?? [];
    return at ? { at, element: this.elements.at(node, at), codes: words(codes) as DateFormat[] } : undefined;
  }

  private choice(node: SpecNode, at: Place): Choice {
    const { qualifier: qualifierAt = "", otherwise } = node.attributes;
    const qualifier = { at: qualifierAt, element: this.elements.at(node, qualifierAt) };
    const options = node.children.map((when) => {
      const { code = "", name = "", codeSet } = when.attributes;
      return compact({ ...described(when), code: wireCode(code), name, codeSet });
    });
    const codes = options.map(({ code }) => code);
    return compact({
      kind: "choice",
      ...described(node),
      at,
      element: this.elements.narrowed(node, at),
      qualifier,
      required: isRequired(node),
      options,
      otherwise,
      list: otherwise && this.codeLists.use(node, qualifier.element, codes),
    });
  }

  /** The short form: a field with several places, or with `repeats`. */
  private listOfValues(node: SpecNode): List {
    const items = words(node.attributes.at).map((at) => {
      const field = compact({ ...this.field(node, at), name: undefined, doc: undefined, required: true });
      return { bindings: [field], times: 1, step: 0 };
    });
    return this.list(node, items);
  }

  private list(node: SpecNode, items: readonly ListItem[]): List {
    const { name, type: typeName } = node.attributes;
    const repeats = node.attributes.repeats ? Number(node.attributes.repeats) : undefined;
    const regroup = node.attributes.regroup === "true" || undefined;
    if (repeats) this.checkRepeats(node, items, repeats);
    return compact({
      kind: "list",
      ...described(node),
      name,
      typeName,
      required: isRequired(node),
      items,
      repeats,
      regroup,
    });
  }

  private checkRepeats(node: SpecNode, items: readonly ListItem[], repeats: number): void {
    const places = items.flatMap(({ bindings }) => boundPlaces(bindings)).map(({ at }) => at);
    const [first] = places;
    if (!first) return;
    const allowed = this.elements.repeats(first);
    if (items.length > 1 || items[0]!.times > 1 || places.some((at) => parsePlace(at)[0] !== parsePlace(first)[0])) {
      this.problems.add(node, 'With "repeats", a list has one item, inside one element.');
    } else if (repeats > allowed) {
      const limit = allowed === 1 ? "does not repeat" : `repeats at most ${allowed} times`;
      this.problems.add(node, `${this.elements.ref(first)} ${limit}.`);
    }
  }

  private item(node: SpecNode): ListItem {
    const { times = 1, step = 0 } = node.attributes;
    const item = { bindings: this.all(node.children), times: Number(times), step: Number(step) };
    if (item.times > 1 && item.step === 0) {
      this.problems.add(node, 'With "times", an item needs "step".');
      return { ...item, times: 1 };
    }
    // Each turn is read as the first is, so it must land on the same kind of element.
    for (const { at, element } of boundPlaces(item.bindings).filter((place) => place.element !== UNKNOWN_ELEMENT)) {
      const stray = shiftsOf(item)
        .map((by) => shiftPlace(at, by))
        .find((place) => this.elements.at(node, place).id !== element.id);
      if (!stray) continue;
      const [from, to] = [this.elements.ref(at), this.elements.ref(stray)];
      this.problems.add(node, `"times" and "step" lead from ${from} to ${to}, which is not element ${element.id}.`);
      return { ...item, times: 1 };
    }
    return item;
  }
}

function codesOf({ attributes: { codes } }: SpecNode): string[] | undefined {
  return codes === undefined ? undefined : words(codes).map(wireCode);
}
