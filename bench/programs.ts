/** The programs that are measured, as JavaScript: a TypeScript loader would add to their time and memory. */
import { rmSync, writeFileSync } from "node:fs";
import { build, type BuildOptions } from "esbuild";

/** Inside the repository, where the packages can be found. */
export const PROGRAMS = `node_modules/.cache/x12-sdk-bench/${process.pid}`;
export const EXAMPLE = "examples/837p-office-visit.ts";

const IMPORT_ALONE =
  'import { ProfessionalClaimBuilder as Builder } from "@x12-sdk/837p"; console.log(typeof Builder);';
const JOBS = ["read", "write", "node-x12", "x12-parser", "probe"];

/** Without the paths of tsconfig.json, `@x12-sdk/...` is the built package. */
export function packagesFrom(sources: boolean): BuildOptions {
  return sources ? {} : { tsconfigRaw: {} };
}

/** Gives the path of the `x12` command. */
export async function compilePrograms(sources: boolean): Promise<string> {
  const jobs = Object.fromEntries(JOBS.map((name) => [name, `bench/jobs/${name}.ts`]));
  const command = { cli: "toolkit/src/cli/main.ts", worker: "toolkit/src/cli/many/worker.ts" };
  const common: BuildOptions = {
    ...packagesFrom(sources),
    outdir: PROGRAMS,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "es2022",
    packages: "external",
  };
  await build({ ...common, entryPoints: { ...jobs, ...(sources && command) }, splitting: true });
  await build({ ...common, entryPoints: { example: EXAMPLE } });
  writeFileSync(`${PROGRAMS}/package.json`, '{ "type": "module" }');
  await build({
    ...common,
    stdin: { contents: IMPORT_ALONE, resolveDir: "." },
    outdir: undefined,
    outfile: `${PROGRAMS}/import.js`,
  });
  writeFileSync(`${PROGRAMS}/empty.js`, "");
  return sources ? `${PROGRAMS}/cli.js` : "bin/x12.js";
}

export function removePrograms(): void {
  rmSync(PROGRAMS, { recursive: true, force: true });
}
