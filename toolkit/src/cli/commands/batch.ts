import { readFile, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { decodeText, X12Error, type DelimiterPolicy, type Issue } from "@x12-sdk/runtime";
import { checkedControlNumber } from "@x12-sdk/runtime/internal";
import { LINE_ENDS } from "@x12-sdk/runtime/v1";
import { Option, type Command } from "commander";
import { prepareLines, type BatchResult } from "../../batch/batch-run.js";
import { fileControlNumbers } from "../../batch/file-control-numbers.js";
import { Lines, otherFormatOf, type Line } from "../../batch/lines.js";
import type { LoadedCompanion } from "../../companions/load.js";
import { cannotRead, forEachInput } from "../inputs/inputs.js";
import { parseJson } from "../json-input.js";
import { addCheckOptions, addFileOptions, libraryOptionsOf, type SharedFlags } from "../options.js";
import { OutputFiles } from "../output-files.js";
import { counted, issueLine } from "../report/text.js";
import { addSplitOptions } from "../split-options.js";
import { UsageError, type Terminal } from "../terminal.js";

interface BatchFlags extends SharedFlags {
  readonly type?: string;
  readonly release?: string;
  readonly options?: string;
  readonly sender?: string;
  readonly receiver?: string;
  readonly usage?: string;
  readonly controlNumber?: string;
  readonly controlNumberFile?: string;
  readonly timeZone?: string;
  readonly tidy: boolean;
  readonly out: string;
  readonly rejected?: string;
  readonly changes?: string;
  readonly claimsPerTransaction?: number;
  readonly claimsPerFile?: number;
  readonly transactionsPerFile?: number;
  readonly name?: string;
  readonly sequence?: number;
  readonly lineEnd?: keyof typeof LINE_ENDS;
  readonly onDelimiter?: DelimiterPolicy;
}

type Fields = Record<string, unknown>;

const PIECE = 1 << 16;

export function addBatchCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command("batch")
    .description("Turn rows of NDJSON into files of claims or inquiries, and set the bad rows aside.")
    .argument("<files...>", "a row on each line, such as parse --ndjson prints, or - for standard input")
    .option("--type <type>", "837P, 837I, 837D, 270 or 276, for rows that do not say")
    .option("--release <release>", "5010 or 4010 (default: the row's, the payer's, or 5010)")
    .option("--options <file.json>", "submitter, receiver, envelope and other options of prepareClaims")
    .option("--sender <id>", "ISA06 (default: the options', or the row's)")
    .option("--receiver <id>", "ISA08 (default: the options', or the row's)")
    .addOption(
      new Option("--usage <usage>", "ISA15 (default: the options', or the row's)").choices(["test", "production"]),
    )
    .option("--control-number <number>", "the first file's ISA13")
    .option("--control-number-file <file>", "take each file's ISA13 from this log, which is created if needed")
    .option("--time-zone <zone>", "for timestamps in date fields, such as UTC or America/Chicago")
    .option("--no-tidy", "do not tidy the rows")
    .optionsGroup("Output:")
    .option("--out <folder>", "where the files go", ".")
    .option("--rejected <file>", "write the rows set aside there, with their issues, as NDJSON")
    .option("--changes <file>", "write what was tidied there, as NDJSON");
  addSplitOptions(command).addOption(
    new Option("--on-delimiter <policy>", "for a delimiter inside a value (default: refuse)").choices([
      "refuse",
      "replace",
      "pick",
    ]),
  );
  addCheckOptions(command).option("--no-strict", "send what --strict, the default here, would set aside");
  addFileOptions(command).action(async (files: string[], flags: BatchFlags) => {
    const settings = await settingsOf(flags, files);
    const lines = new Lines();
    try {
      await readLines(files, lines, flags, terminal);
      if (terminal.status === 0) await report(await prepareLines(lines, ...settings), lines, flags, terminal);
    } catch (error) {
      if (!(error instanceof X12Error)) throw error;
      await terminal.printIssues(flags.options ?? "options", error.issues);
      throw new UsageError("No row can be sent with these options. See --options, --sender, --receiver and --usage.");
    } finally {
      lines.close();
    }
  });
}

function given(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

type Settings = Parameters<typeof prepareLines> extends [unknown, ...infer Rest] ? Rest : never;

async function settingsOf(flags: BatchFlags, files: readonly string[]): Promise<Settings> {
  const { sender, receiver, usage, onDelimiter, controlNumber, controlNumberFile, timeZone, sequence } = flags;
  const { claimsPerTransaction: itemsPerTransaction, claimsPerFile: itemsPerFile, transactionsPerFile } = flags;
  const { envelope, split, rules, ...own } = await readOptions(flags.options);
  const first = controlNumber === undefined ? undefined : checkedControlNumber(controlNumber, "--control-number");
  const controlNumbers = controlNumberFile
    ? fileControlNumbers(controlNumberFile, first)
    : (first ?? own.controlNumbers);
  if (!controlNumbers)
    throw new UsageError("Give --control-number, or --control-number-file to number the files automatically.");
  if (/[\\/]/.test(String(flags.name ?? own.nameTemplate)))
    throw new UsageError("--name cannot include a folder. Use --out for that.");
  const kept = [...files, flags.options, controlNumberFile].flatMap((file) => (file ? resolve(file) : []));
  if ([flags.rejected, flags.changes].some((file) => file && kept.includes(resolve(file))))
    throw new UsageError("--rejected and --changes replace their files, so they cannot name an input.");
  const { companion, snip, strict, rules: ruleFlags, codeLists, claimEdits } = await libraryOptionsOf(flags);
  const payer = companion as LoadedCompanion | undefined;
  const lineEnd = flags.lineEnd && LINE_ENDS[flags.lineEnd];
  const destination = {
    type: flags.type ?? (payer?.guides.length === 1 ? payer.guides[0]!.type : undefined),
    version: flags.release,
    envelope: { ...(envelope as Fields), ...given({ sender, receiver, usage, lineEnd, onDelimiter }) },
  };
  const options = {
    ...own,
    ...given({
      snip,
      strict,
      codeLists,
      claimEdits,
      controlNumbers,
      timeZone,
      sequence,
      nameTemplate: flags.name,
      tidy: flags.tidy ? undefined : false,
    }),
    rules: { ...(rules as Fields), ...ruleFlags },
    split: { ...(split as Fields), ...given({ itemsPerTransaction, itemsPerFile, transactionsPerFile }) },
  };
  return [destination, payer, options as object as Settings[2]];
}

async function readOptions(file: string | undefined): Promise<Fields> {
  if (file === undefined) return {};
  const parsed = parseJson(decodeText(await readFile(file).catch((error) => Promise.reject(cannotRead(file, error)))));
  if ("issue" in parsed) throw new UsageError(issueLine(file, parsed.issue));
  if (typeof parsed.value !== "object" || parsed.value === null || Array.isArray(parsed.value))
    throw new UsageError(
      `${file} must hold an object, such as { "submitter": ..., "receiver": ..., "envelope": ... }.`,
    );
  return parsed.value as Fields;
}

/** Raises the status for an input that is not whole, so that a part of a batch never passes for all of it. */
async function readLines(files: readonly string[], lines: Lines, flags: BatchFlags, terminal: Terminal): Promise<void> {
  await forEachInput(files, flags, terminal, async (input) => {
    const start = lines.all.length;
    await lines.add(input, flags.encoding);
    const first = lines.all[start];
    const message = first ? otherFormatOf(lines.textOf(first)) : input.hasFault ? undefined : "The input has no rows.";
    const rule = first ? "input-json" : "input-empty";
    if (message) await terminal.printIssues(input.name, [{ severity: "error", rule, snip: 1, message }]);
  });
}

async function report(
  { files, rejected, changes, warnings }: BatchResult,
  lines: Lines,
  flags: BatchFlags,
  terminal: Terminal,
): Promise<void> {
  rejected.sort((a, b) => a.source.start - b.source.start);
  function* setAside(): Generator<object> {
    for (const { source, ...row } of rejected)
      yield { file: source.file, line: source.line, ...row, text: lines.textOf(source) };
  }
  function* tidied(): Generator<object> {
    for (const { all, sources } of changes)
      for (const { index = -1, ...change } of all)
        yield { file: sources[index]?.file, line: sources[index]?.line, ...change };
  }
  // These come first: files must not be sent while the record of what is missing from them is lost.
  if (flags.rejected) await writeFile(flags.rejected, asNdjson(setAside()));
  if (flags.changes) await writeFile(flags.changes, asNdjson(tidied()));
  const output = new OutputFiles();
  try {
    for (const { name, x12 } of files) output.add(name, x12);
    const advice = {
      twins: "Put {sequence} or {controlNumber} in --name.",
      taken: "Move it, or choose another --out.",
    };
    await terminal.printAll((await output.deliver(flags.out, advice)).map((path) => `${path}\n`));
  } finally {
    output.close();
  }

  const found = [...rejected.flatMap(({ source, issues }) => issues.map((issue) => ({ source, issue }))), ...warnings];
  const shown = found.slice(0, flags.maxIssues ?? 10_000);
  const lineOf = (source: Line | undefined, issue: Issue): string =>
    `${issueLine(source?.file ?? flags.options ?? "options", { ...issue, line: source?.line }, true)}\n`;
  await terminal.printAside(shown.map(({ source, issue }) => lineOf(source, issue)).join(""));
  if (shown.length < found.length) await terminal.note(`And ${counted(found.length - shown.length, "more issue")}.`);
  if (rejected.length > 0) terminal.raiseStatus(1);
  const sent = files.reduce((sum, { rows }) => sum + rows.length, 0);
  const changed = counted(
    changes.reduce((sum, { all }) => sum + all.length, 0),
    "value",
  );
  await terminal.note(
    `${counted(sent, "row")} in ${counted(files.length, "file")}, ${rejected.length} set aside, ${changed} tidied.`,
  );
}

function* asNdjson(records: Iterable<object>): Generator<string> {
  let piece = "";
  for (const record of records) {
    piece += `${JSON.stringify(record)}\n`;
    if (piece.length < PIECE) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}
