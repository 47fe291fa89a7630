import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { Progress, sizeOf } from "../progress.js";
import { describeFailure } from "../report/text.js";
import { type Terminal, UsageError } from "../terminal.js";
import { STANDARD_INPUT, type Bytes, type Input } from "./input.js";
import { Unpacker } from "./unpacker.js";

export interface InputLimits {
  readonly maxUnpackedSize: number;
  /** Whether a folder stands for the files in it. */
  readonly takesFolders?: boolean;
}

/**
 * Calls `use` with each file, and each member of a zip or folder, in order. A file that cannot be read is reported and does not
 * stop the others. Gives false if there was such a file.
 */
export async function forEachInput(
  files: readonly string[],
  { maxUnpackedSize, takesFolders = false }: InputLimits,
  terminal: Terminal,
  use: (input: Input) => Promise<void>,
): Promise<boolean> {
  let allRead = true;
  let count = 0;
  const progress = terminal.isWatched ? undefined : new Progress(files.map(sizeOf), terminal);
  try {
    for (const [index, file] of files.entries()) {
      if (progress) terminal.bytesRead = progress.counterOf(index);
      try {
        for await (const input of await open(file, new Unpacker(maxUnpackedSize), terminal, takesFolders)) {
          count++;
          input.onChunk = (length) => terminal.guard.take(length);
          await use(input);
          const fault = input.takeFault();
          if (fault) await terminal.printIssues(input.name, [fault]);
        }
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        allRead = false;
        await terminal.refuse(error.message);
      }
      progress?.finish(index);
    }
  } finally {
    progress?.close();
  }
  // An empty folder beside other files is an inbox that nothing has reached yet.
  if (!takesFolders || count > 0 || !allRead) return allRead;
  await terminal.refuse(`There are no files in ${files.join(" or ")}.`);
  return false;
}

async function open(
  file: string,
  unpacker: Unpacker,
  terminal: Terminal,
  takesFolders: boolean,
): Promise<AsyncIterable<Input>> {
  if (file === "-") {
    const { stdin } = terminal.streams;
    if (stdin.destroyed) throw new UsageError("Standard input can be read only once.");
    return unpacker.unpack({ name: STANDARD_INPUT, isMember: false }, readable(STANDARD_INPUT, stdin, terminal));
  }
  const stats = await stat(file).catch((error) => Promise.reject(cannotRead(file, error)));
  if (takesFolders && stats.isDirectory()) return inFolder(file, unpacker, terminal);
  // A named pipe has no size, and cannot be opened a second time.
  const origin = { name: file, isMember: false, size: stats.isFile() ? stats.size : undefined };
  return unpacker.unpack(origin, readable(file, createReadStream(file), terminal), stats.isFile() ? file : undefined);
}

/** The files right in a folder, by name. Those that start with a dot are hidden, or are records such as those of `x12 receive`. */
async function* inFolder(folder: string, unpacker: Unpacker, terminal: Terminal): AsyncIterable<Input> {
  const names = await readdir(folder).catch((error) => Promise.reject(cannotRead(folder, error)));
  for (const name of names.filter((each) => !each.startsWith(".")).sort()) {
    const path = join(folder, name);
    const stats = await stat(path).catch((error) => Promise.reject(cannotRead(path, error)));
    if (!stats.isFile()) continue;
    const origin = { name: path, isMember: true, size: stats.size };
    yield* unpacker.another().unpack(origin, readable(path, createReadStream(path), terminal), path);
  }
}

async function* readable(name: string, stream: Bytes, { bytesRead }: Terminal): Bytes {
  try {
    for await (const chunk of stream) {
      bytesRead[0]! += chunk.length;
      yield chunk;
    }
  } catch (error) {
    throw cannotRead(name, error);
  }
}

export function cannotRead(name: string, error: unknown): UsageError {
  return new UsageError(`Cannot read ${name}: ${describeFailure(error)}.`);
}
