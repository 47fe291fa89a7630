/** The options that load outside code sets and tables of edits. */
import { readFile } from "node:fs/promises";
import type { CheckOptions } from "@x12-sdk/runtime";
import { type Command, InvalidArgumentError } from "commander";
import { parseClaimEdits } from "../code-lists/edits/claim-edits.js";
import { CodeListError } from "../code-lists/error.js";
import type { TableFile } from "../code-lists/files.js";
import { readCodeTables } from "../code-lists/parse.js";
import { listOf, type CodeTable } from "../code-lists/table.js";
import { codeSetNames } from "../generated/rule-catalog.js";
import { addTo } from "../reconcile/values.js";
import { cannotRead } from "./inputs/inputs.js";
import { UsageError } from "./terminal.js";

/** A publisher's file needs no set. */
type Pair = readonly [set: string | undefined, file: string];

export interface CodeListFlags {
  readonly codeList?: readonly Pair[];
  readonly claimEdits?: readonly string[];
}

export function addCodeListOptions(command: Command): Command {
  return command
    .option(
      "--code-list <[set=]file>",
      "check codes against CMS's or NUCC's file, or your own CSV (repeatable)",
      codeListFile,
    )
    .option(
      "--claim-edits <file>",
      "check claims against CMS's MUE or NCCI pair file (repeatable)",
      (file: string, earlier: string[] = []) => [...earlier, file],
    );
}

export async function codeListOptionsOf({ codeList = [], claimEdits }: CodeListFlags): Promise<CheckOptions> {
  const bySet = new Map<string, CodeTable[]>();
  for (const [given, file] of codeList) {
    for (const table of await load([file], readCodeTables))
      for (const set of setsOf(table, given, file)) addTo(bySet, set, table);
  }
  return {
    codeLists: Object.fromEntries([...bySet].map(([set, tables]) => [set, listOf(tables)])),
    claimEdits: claimEdits && (await load(claimEdits, parseClaimEdits)),
  };
}

function setsOf({ codeSets, widerSet }: CodeTable, given: string | undefined, file: string): readonly string[] {
  if (given === undefined) {
    if (codeSets) return codeSets;
    throw new UsageError(`${file} is not a publisher's file, so say which code set it is: --code-list SET=FILE.`);
  }
  if (!codeSets || codeSets.includes(given) || given === widerSet) return [given];
  throw new UsageError(`${file} is a list of ${codeSets[0]}, not of ${given}.`);
}

async function load<Result>(names: readonly string[], parse: (files: TableFile[]) => Result): Promise<Result> {
  const files: TableFile[] = [];
  for (const name of names)
    files.push({ name, content: await readFile(name).catch((error) => Promise.reject(cannotRead(name, error))) });
  try {
    return parse(files);
  } catch (error) {
    if (!(error instanceof CodeListError)) throw error;
    const [first, ...others] = error.problems;
    const more = others.length > 0 ? ` Other lines at fault: ${others.length}.` : "";
    throw new UsageError(`${first?.file}:${first?.line}: ${first?.message}${more}`);
  }
}

function codeListFile(text: string, earlier: Pair[] = []): Pair[] {
  const [, name, file] = /^(?:([\w-]*)=)?(.*)$/s.exec(text)!;
  if (!file) throw new InvalidArgumentError("Give SET=FILE.csv, or a publisher's file.");
  if (name !== undefined && !codeSetNames.includes(name))
    throw new InvalidArgumentError(`The sets are ${codeSetNames.join(", ")}.`);
  return [...earlier, [name, file]];
}
