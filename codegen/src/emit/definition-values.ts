/** The runtime's definitions, from the generator's model: only what the runtime needs, with defaults left out. */
import type { Binding, Element, Guide, Loop, Qualifier, Segment } from "../model.js";
import type { Reference } from "./literal.js";
import { fallibleSyntax } from "./syntax.js";

type ElementReferrer = (element: Element) => Reference;

function unless<Value>(value: Value, usual: Value): Value | undefined {
  return value === usual ? undefined : value;
}

function ifAny<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

export function identityValue(guide: Guide): object {
  const { type, version, aliases, errata, release, transactionSet, functionalGroup, except, label } = guide;
  return {
    type,
    version,
    aliases: ifAny(aliases),
    errata: ifAny(errata),
    release,
    transactionSet,
    functionalGroup,
    except,
    label,
  };
}

export function guideValue(guide: Guide, children: unknown, rules: Reference | undefined): object {
  const { versionInHeader, context } = guide;
  return { ...identityValue(guide), versionInHeader, context: ifAny(context), children, rules };
}

export function loopValue({ kind, id, label, name, item, required, max, stream }: Loop, children: unknown): object {
  return {
    kind,
    id,
    label,
    name,
    item,
    required: unless(required, false),
    max: unless(max, 1),
    stream: unless(stream, false),
    children,
  };
}

export function segmentValue(segment: Segment, refer: ElementReferrer): object {
  const { kind, id, label, name, required, max, width, keys, brackets, ifMissing, lifts, bindings } = segment;
  return {
    kind,
    id,
    label,
    name,
    required: unless(required, false),
    max: unless(max, 1),
    width,
    keys: ifAny(keys.map(({ at, codes }) => ({ at, codes }))),
    syntax: ifAny(fallibleSyntax(segment).map(({ kind, at }) => ({ kind, at }))),
    brackets,
    ifMissing,
    lifts: ifAny(lifts.map(({ code, name }) => ({ code, name }))),
    bindings: bindings.map((binding) => bindingValue(binding, refer)),
  };
}

function bindingValue(binding: Binding, refer: ElementReferrer): object {
  const { kind } = binding;
  const placed = ({ at, element }: Qualifier): object => ({ at, element: refer(element) });
  const values = (bindings: readonly Binding[]): object[] => bindings.map((each) => bindingValue(each, refer));
  if (kind === "fixed") return { kind, ...placed(binding), value: binding.value };
  const required = unless(binding.required, false);
  switch (kind) {
    case "field": {
      const { name, codes, compute, qualifier, format } = binding;
      return {
        kind,
        name,
        ...placed(binding),
        required,
        codes,
        default: binding.default,
        compute,
        qualifier: qualifier && { ...placed(qualifier), code: qualifier.code },
        format: format && { ...placed(format), codes: format.codes },
      };
    }
    case "choice": {
      const options = binding.options.map(({ code, name }) => ({ code, name }));
      const { qualifier, otherwise } = binding;
      return { kind, ...placed(binding), qualifier: placed(qualifier), required, options, otherwise };
    }
    case "group":
      return { kind, name: binding.name, required, bindings: values(binding.bindings) };
    case "list": {
      const items = binding.items.map(({ times, step, bindings }) => ({
        ...(times > 1 && { times, step }),
        bindings: values(bindings),
      }));
      return { kind, name: binding.name, required, repeats: binding.repeats, regroup: binding.regroup, items };
    }
    case "derived":
      return { kind, as: binding.as, ...placed(binding), required, codes: binding.codes };
  }
}
