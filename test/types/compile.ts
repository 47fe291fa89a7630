import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { describe, expect, it } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));
const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const { options: projectOptions } = ts.parseJsonConfigFileContent(config, ts.sys, root);

const parsed = new Map<string, ts.SourceFile>();

/** Parsing the packages takes longer than checking a snippet, so programs with the same options share that work. */
export function programOf(files: readonly string[], options: ts.CompilerOptions, texts = new Map<string, string>()) {
  const host = ts.createCompilerHost(options);
  const optionsKey = JSON.stringify({ ...options, noUnusedLocals: undefined });
  host.getSourceFile = (file, settings) => {
    const text = texts.get(ts.sys.resolvePath(file)) ?? ts.sys.readFile(file);
    if (text === undefined) return undefined;
    if (parsed.get(optionsKey + file)?.text !== text)
      parsed.set(optionsKey + file, ts.createSourceFile(file, text, settings));
    return parsed.get(optionsKey + file);
  };
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  return ts.createProgram(files, options, host);
}

/** Each message with its notes, as an editor shows it. */
function messagesOf(diagnostics: readonly ts.Diagnostic[]) {
  return diagnostics.map((diagnostic) =>
    [diagnostic, ...(diagnostic.relatedInformation ?? [])]
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))
      .join("\n"),
  );
}

/** The compiler's messages for each of several modules, which are compiled together but need no files. */
export function compileSnippets(snippets: readonly string[], more: ts.CompilerOptions = {}) {
  const options = { ...projectOptions, types: [], ...more };
  const texts = new Map(snippets.map((text, index) => [ts.sys.resolvePath(`${root}snippet-${index}.ts`), text]));
  const program = programOf([...texts.keys()], options, texts);
  return [...texts.keys()].map((name) => {
    const file = program.getSourceFile(name)!;
    return messagesOf([...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  });
}

/** The compiler's messages for these files themselves, not for what they import. */
export function compileFiles(files: readonly string[]) {
  const program = programOf(files, { ...projectOptions, types: [], noUnusedLocals: true });
  const sources = files.map((file) => program.getSourceFile(file)!);
  return messagesOf(
    sources.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  );
}

/** Tests that each accepted snippet compiles, and that each refused one gets the one message that it names. */
export function describeSnippets(accepted: readonly [string, string][], refused: readonly [string, string, RegExp][]) {
  describe.each([false, true])("with exactOptionalPropertyTypes %s, the compiler", (exactOptionalPropertyTypes) => {
    const snippets = [...accepted, ...refused].map(([, text]) => text);
    const results = compileSnippets(snippets, { exactOptionalPropertyTypes });
    const messagesOf = (text: string) => results[snippets.indexOf(text)];

    it.each(accepted)("accepts %s", (_, text) => expect(messagesOf(text)).toEqual([]));
    it.each(refused)("refuses %s", (_, text, wanted) =>
      expect(messagesOf(text)).toEqual([expect.stringMatching(wanted)]),
    );
  });
}
