/** The options of the commands that divide claims among files. */
import { LINE_ENDS } from "@x12-sdk/runtime/v1";
import { Option, type Command } from "commander";
import { count } from "./options.js";

export function addSplitOptions(command: Command): Command {
  const lineEnd = new Option("--line-end <kind>", "after each segment (default: the payer's, or none)");
  return command
    .option("--claims-per-transaction <count>", "the most claims or inquiries per transaction", count)
    .option("--claims-per-file <count>", "the most claims or inquiries per file", count)
    .option("--transactions-per-file <count>", "the most transactions per file", count)
    .option("--name <template>", "the files' names (default: the payer's, or {controlNumber}.x12)")
    .option("--sequence <number>", "the first file's {sequence} (default: 1)", count)
    .addOption(lineEnd.choices(Object.keys(LINE_ENDS)));
}
