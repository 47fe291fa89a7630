/** Turns what a streaming read hands over into the branches that a batcher deals. */
import type { GuideDefinition, Streamed } from "@x12-sdk/runtime";
import { loopsIn, type Branch, type Link } from "@x12-sdk/runtime/v1";

type Data = Record<string, unknown>;

/** `key` stands for the item's transaction. */
export function branchOf(item: Streamed, guide: GuideDefinition, key: unknown): Branch {
  const links: Link[] = [];
  let path = "";
  for (const step of item.path.split(".")) {
    const loop = loopsIn(links.at(-1)?.loop ?? guide).find(({ name }) => name === step.replace(/\[.*/, ""))!;
    links.push({ loop, data: (item as Data)[loop.item ?? loop.name], key: (path += step) });
  }
  return { header: (item as Data).header as Data, key, links };
}
