/** Turns what the user gave into the text of each table in it. */
import { decodeText } from "@x12-sdk/runtime";
import { CodeListError, refuseFile } from "./error.js";
import { isZip, zippedTables } from "./zip.js";

type Content = string | Uint8Array | ArrayBuffer;

/** A table, or the zip that it came in. Name one that is not zipped, since CMS puts its dates in the name. */
export type TableFile = Content | { readonly name: string; readonly content: Content };

export interface TableText {
  /** Lines end in a line feed. */
  readonly text: string;
  /** The name inside the zip and then the file's own, without the folders on the user's disk. */
  readonly names: readonly string[];
}

/** `wanted` are the names to look for in a zip, best first. */
export function readFiles<Table>(
  files: TableFile | readonly TableFile[],
  wanted: readonly RegExp[],
  read: (file: TableText) => Table,
): Table[] {
  const all = [files].flat();
  if (all.length === 0) refuseFile("Give at least one file.");
  return all.flatMap((file) => {
    const { name, content } = (file as { content?: unknown })?.content === undefined ? unnamed(file) : named(file);
    const names = name === undefined ? [] : [name.replace(/^.*[\\/]/, "")];
    if (typeof content === "string" || !isZip(content))
      return inFile(name, () => read({ text: textOf(content), names }));
    return inFile(name, () => zippedTables(content, wanted)).map(([member, bytes]) =>
      inFile(name === undefined ? member : `${name}/${member}`, () =>
        read({ text: textOf(bytes), names: [member, ...names] }),
      ),
    );
  });
}

interface Opened {
  readonly name?: string;
  readonly content: string | Uint8Array;
}

function named(file: TableFile): Opened {
  const { name, content } = file as Exclude<TableFile, Content>;
  return { name, ...unnamed(content) };
}

function unnamed(file: TableFile): Opened {
  return { content: typeof file === "string" ? file : new Uint8Array(file as ArrayBuffer) };
}

function inFile<Result>(file: string | undefined, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (file === undefined || !(error instanceof CodeListError)) throw error;
    throw new CodeListError(error.problems.map((problem) => ({ file, ...problem })));
  }
}

function textOf(content: string | Uint8Array): string {
  const text = (typeof content === "string" ? content : decodeText(content))
    .replace(/^\uFEFF+/, "")
    .replaceAll("\u00a0", " ")
    .replace(/\r+\n?/g, "\n");
  if (/^(PK\cC\cD|%PDF)/.test(text) || text.includes("\0"))
    refuseFile("This is not a text file. Save the list as CSV, or give a zip as bytes.");
  const end = text.trimEnd();
  return end.endsWith("\x1a") ? end.slice(0, -1) : text;
}
