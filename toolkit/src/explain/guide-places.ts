/** Names a place from the guide alone, for when the file that was sent is not at hand. */
import { chooseGuide } from "@x12-sdk/runtime/v1";
import type { Binding, GuideDefinition, LoopDefinition, SegmentDefinition } from "@x12-sdk/runtime/v1";
import { guidesOf, type GuideOptions } from "../read.js";
import type { Reason } from "./explanation.js";

export async function loadGuide(
  transactionSet: string,
  versions: string[],
  release: string,
  options: GuideOptions,
): Promise<GuideDefinition | undefined> {
  const guide = chooseGuide(guidesOf(options), transactionSet, versions, release)?.guide;
  const loaded = guide && "load" in guide ? await guide.load() : guide;
  return loaded && "guide" in loaded ? loaded.guide : loaded;
}

function* segmentsOf(
  children: GuideDefinition["children"],
  loop?: LoopDefinition,
): Generator<[SegmentDefinition, LoopDefinition?]> {
  for (const child of children) {
    if (child.kind === "loop") yield* segmentsOf(child.children, child);
    else yield [child, loop];
  }
}

/** The names on the way to the field at an element, if it is one. */
function fieldAt(
  bindings: readonly Binding[],
  element: number,
  component: number | undefined,
  shift = 0,
): string[] | undefined {
  for (const binding of bindings) {
    const own = "name" in binding && binding.name ? [binding.name] : [];
    if (binding.kind === "group" || binding.kind === "list") {
      const items = binding.kind === "group" ? [{ bindings: binding.bindings, times: 1, step: 0 }] : binding.items;
      for (const { bindings: inner, times = 1, step = 0 } of items) {
        for (let turn = 0; turn < times; turn++) {
          const names = fieldAt(inner, element, component, shift + turn * step);
          if (names) return [...own, ...names];
        }
      }
    } else if (binding.kind === "field" || binding.kind === "choice") {
      const [at, part] = binding.at.split("-").map(Number);
      if (at! + shift !== element || part !== component) continue;
      return binding.kind === "field" ? own : [binding.options.map(({ name }) => name).join(" or ")];
    }
  }
  return undefined;
}

function agreed(values: (string | undefined)[]): string | undefined {
  return new Set(values).size === 1 ? values[0] : undefined;
}

/** An acknowledgment gives only four characters of a loop's id, so several places may fit. Only what they share is said. */
export function describePlace(
  guide: GuideDefinition,
  loopId: string | undefined,
  segmentId: string,
  element: number | undefined,
  component: number | undefined,
): Pick<Reason, "loopLabel" | "segmentLabel" | "field"> {
  const places = [...segmentsOf(guide.children)].filter(
    ([segment, loop]) => segment.id === segmentId && (loopId === undefined || loop?.id.startsWith(loopId)),
  );
  const fields = places.map(([{ name, bindings }]) => {
    const names = element === undefined ? undefined : fieldAt(bindings, element, component);
    return names && [name ?? [], names].flat().join(".");
  });
  return {
    loopLabel: agreed(places.map(([, loop]) => loop?.label)),
    segmentLabel: agreed(places.map(([{ label }]) => label)),
    field: agreed(fields),
  };
}
