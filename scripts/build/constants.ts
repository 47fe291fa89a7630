import { transform } from "esbuild";

const DECLARATION = /^var ([\w$]+) = /gm;

/**
 * esbuild writes each top-level `const` and class as a `var`, which V8 has to load anew at every use. This turns back
 * all that nothing assigns to.
 */
export async function restoreConstants(code: string): Promise<string> {
  const { warnings } = await transform(code.replace(DECLARATION, "const $1 = "), { logLimit: 0 });
  const assigned = warnings.flatMap(({ id, text }) => (id === "assign-to-constant" ? /"(.+?)"/.exec(text)![1]! : []));
  return code.replace(DECLARATION, (written, name: string) => (assigned.includes(name) ? written : `const ${name} = `));
}
