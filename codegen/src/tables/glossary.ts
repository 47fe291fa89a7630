/** The plain-words meanings of codes, from `glossary/`. */
import { join } from "node:path";
import { readChecked } from "../load/index.js";
import { Problems } from "../load/problems.js";
import { xmlFilesIn } from "../load/specs-directory.js";

/** By a list's name, then by code. */
export type Glossary = ReadonlyMap<string, ReadonlyMap<string, string>>;

export function loadGlossary(specsDirectory: string): Glossary {
  const problems = new Problems();
  const lists = new Map<string, Map<string, string>>();
  for (const file of xmlFilesIn(join(specsDirectory, "glossary"))) {
    const root = readChecked(file, "glossary", specsDirectory);
    const name = root.attributes.name!;
    if (lists.has(name)) problems.add(root, `Another glossary has the name "${name}".`);
    const meanings = new Map<string, string>();
    for (const node of root.children) {
      const code = node.attributes.code!;
      if (meanings.has(code)) problems.add(node, `The code ${code} already has a meaning.`);
      meanings.set(code, node.attributes.text!);
    }
    lists.set(name, meanings);
  }
  problems.throwIfAny();
  return lists;
}
