import { X12Error, type X12File } from "@x12-sdk/runtime";
import { LINE_ENDS } from "@x12-sdk/runtime/v1";
import { InvalidArgumentError, type Command } from "commander";
import { split, type SplitFileOptions } from "../../split/split.js";
import type { Input } from "../inputs/input.js";
import { forEachInput } from "../inputs/inputs.js";
import { addCompanionOption, addInputOptions, libraryOptionsOf, type SharedFlags } from "../options.js";
import { OutputFiles } from "../output-files.js";
import { counted } from "../report/text.js";
import { addSplitOptions } from "../split-options.js";
import { UsageError, type Terminal } from "../terminal.js";

interface SplitFlags extends SharedFlags {
  readonly out: string;
  readonly controlNumber?: number;
  readonly claimsPerTransaction?: number;
  readonly claimsPerFile?: number;
  readonly transactionsPerFile?: number;
  readonly name?: string;
  readonly sequence?: number;
  readonly lineEnd?: keyof typeof LINE_ENDS;
}

type Written = Omit<X12File, "text">;

export function addSplitCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command("split")
    .description("Split a batch of claims or inquiries into files that stay within limits.")
    .argument("<file>", "X12, or - for standard input")
    .option("--out <folder>", "where the files go", ".")
    .option("--control-number <number>", "the first file's ISA13 (default: one more than the input's)", controlNumber);
  addSplitOptions(command);
  addInputOptions(addCompanionOption(command)).action(async (file: string, flags: SplitFlags) => {
    const options = await optionsOf(flags);
    // Files wait here until the whole input has proved valid, so that a part of a batch never passes for all of it.
    const staging = new OutputFiles();
    try {
      const files: Written[] = [];
      await forEachInput([file], flags, terminal, (input) => stage(input, options, staging, files, terminal));
      if (terminal.status === 0) await deliver(files, staging, flags.out, terminal);
    } finally {
      staging.close();
    }
  });
}

async function optionsOf(flags: SplitFlags): Promise<SplitFileOptions> {
  const { claimsPerTransaction: itemsPerTransaction, claimsPerFile: itemsPerFile, transactionsPerFile } = flags;
  if (!(itemsPerTransaction ?? itemsPerFile ?? transactionsPerFile ?? flags.companion)) {
    throw new UsageError("Give --companion, or a limit such as --claims-per-file.");
  }
  if (/[\\/]/.test(flags.name ?? "")) throw new UsageError("--name cannot include a folder. Use --out for that.");
  return {
    ...(await libraryOptionsOf(flags)),
    split: { itemsPerTransaction, itemsPerFile, transactionsPerFile },
    controlNumber: flags.controlNumber,
    nameTemplate: flags.name,
    sequence: flags.sequence,
    lineEnd: flags.lineEnd && LINE_ENDS[flags.lineEnd],
  };
}

async function stage(
  input: Input,
  options: SplitFileOptions,
  staging: OutputFiles,
  files: Written[],
  terminal: Terminal,
): Promise<void> {
  // The members of a zip go on from one another's numbers.
  const last = files.at(-1);
  const controlNumber = last ? (last.controlNumber % 999_999_999) + 1 : options.controlNumber;
  const sequence = (options.sequence ?? 1) + files.length;
  try {
    for await (const { text, ...written } of split(input.chunks, { ...options, controlNumber, sequence })) {
      staging.add(written.name, text);
      files.push(written);
    }
  } catch (error) {
    if (!(error instanceof X12Error)) throw error;
    await terminal.printIssues(input.name, error.issues);
  }
}

async function deliver(
  files: readonly Written[],
  staging: OutputFiles,
  out: string,
  terminal: Terminal,
): Promise<void> {
  const paths = await staging.deliver(out, {
    twins: "Put {sequence} or {controlNumber} in --name.",
    taken: "Move it, or choose another --out or --sequence.",
  });
  await terminal.printAll(paths.map((path) => `${path}\n`));
  const items = files.reduce((sum, file) => sum + file.items, 0);
  const numbers = `${files[0]?.controlNumber} to ${files.at(-1)?.controlNumber}`;
  await terminal.note(
    `${counted(items, "item")} in ${counted(files.length, "file")}, with the control numbers ${numbers}.`,
  );
}

function controlNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text) || Number(text) === 0)
    throw new InvalidArgumentError("Give a number from 1 to 999999999.");
  return Number(text);
}
