import { join, posix } from "node:path";
import * as runtime from "@x12-sdk/runtime/v1";
import { transformSync } from "esbuild";
import { bundledSpecsDirectory, loadGuide } from "../../src/load/index.js";
import { emitRules } from "../../src/rules/index.js";

/** Runs emitted files without writing them, and returns the first one's rules. */
export function loadRules(files: { path: string; text: string }[]) {
  const load = (path: string) => {
    const { text } = files.find((file) => file.path === path)!;
    const { code } = transformSync(text, { loader: "ts", format: "cjs" });
    const require = (name: string) =>
      name === "@x12-sdk/runtime/v1" ? runtime : load(posix.join(posix.dirname(path), name.replace(/\.js$/, ".ts")));
    const module: any = {};
    new Function("require", "module", code)(require, module);
    return module.exports;
  };
  return files[0] && load(files[0].path).rules;
}

const definitions = new Map<string, any>();

export function shippedGuide(name: string) {
  return loadGuide(join(bundledSpecsDirectory(), "guides", `${name}.xml`));
}

/** The generator's model of a guide has all that the runtime's definition has, so these tests need no generated code. */
export function definitionOf(name: string) {
  if (!definitions.has(name)) {
    const guide = shippedGuide(name);
    definitions.set(name, { ...guide, rules: loadRules(emitRules(guide)) });
  }
  return definitions.get(name);
}
