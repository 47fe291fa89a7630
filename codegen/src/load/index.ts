/** From spec files to checked guides. */
import { dirname, join, resolve } from "node:path";
import { checkGrammar } from "../check/grammar.js";
import { checkGuide, checkGuideSet } from "../check/index.js";
import type { Guide, SpecNode } from "../model.js";
import { resolveGuide } from "../resolve/guide.js";
import { fail, Problems, SpecError } from "./problems.js";
import { readSpecFile, type LoadOptions } from "./spec-file.js";
import { bundledSpecsDirectory, xmlFilesIn } from "./specs-directory.js";

export { SpecError, type Problem } from "./problems.js";
export { readSpecFile, type LoadOptions } from "./spec-file.js";
export { bundledSpecsDirectory } from "./specs-directory.js";

/** The generator's own specs do not change while it runs, and many companions narrow one guide. */
const bundledGuides = new Map<string, Guide>();

/** Throws a `SpecError` that lists the guide's mistakes. */
export function loadGuide(file: string, { specsDirectory = bundledSpecsDirectory() }: LoadOptions = {}): Guide {
  const [path, bundled] = [resolve(file), resolve(bundledSpecsDirectory())];
  if (resolve(specsDirectory) !== bundled || dirname(path) !== join(bundled, "guides"))
    return readGuide(file, specsDirectory);
  if (!bundledGuides.has(path)) bundledGuides.set(path, readGuide(file, specsDirectory));
  return bundledGuides.get(path)!;
}

function readGuide(file: string, specsDirectory: string): Guide {
  const read = (path: string, tag: string): SpecNode => readChecked(path, tag, specsDirectory);
  const root = read(file, "guide");
  const folder = resolve(specsDirectory, "dictionary");
  const dictionaries = xmlFilesIn(folder).map((path) => read(path, "dictionary"));
  const labels = xmlFilesIn(join(folder, "labels")).map((path) => read(path, "labels"));
  const problems = new Problems();
  const guide = resolveGuide(root, { dictionaries, labels }, problems);
  checkGuide(guide, problems);
  problems.throwIfAny();
  return guide;
}

/** Every guide in `guides/`, in the order of the file names. Throws one `SpecError` for all their mistakes. */
export function loadGuides(specsDirectory: string = bundledSpecsDirectory()): Guide[] {
  const problems = new Problems();
  const files = xmlFilesIn(join(specsDirectory, "guides")).filter((file) => !file.endsWith(".rules.xml"));
  const guides = files.flatMap((file) => {
    try {
      return loadGuide(file, { specsDirectory });
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
      for (const problem of error.problems) problems.add(problem, problem.message);
      return [];
    }
  });
  checkGuideSet(guides, problems);
  problems.throwIfAny();
  return guides;
}

/** The root element of a file whose tags are in the vocabulary. */
export function readChecked(file: string, tag: string, specsDirectory: string): SpecNode {
  const root = readSpecFile(file, { specsDirectory });
  if (root.tag !== tag) fail(root.source, `The root element is <${root.tag}>, where <${tag}> is expected.`);
  const problems = new Problems();
  checkGrammar(root, problems);
  problems.throwIfAny();
  return root;
}
