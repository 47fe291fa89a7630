/** A user's project outside the checkout, made from the manual's own text. It reaches the SDK through `paths`. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { file, folder, x12 } from "../../toolkit/test/cli/x12.js";
import { programOf } from "../types/compile.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const manual = readFileSync(join(root, "docs/tasks/add-a-payer.md"), "utf8");
const block = (language: string) => manual.split(`\`\`\`${language}\n`)[1]!.split("```")[0]!;
const out = join(folder, "src/edi");
const generate = (...args: string[]) => x12(["generate", ...args, "--out", out]);

const ODD = "a\"b'c */ ${x} `d` \\ <e> {{f}} $& |";
const odd = ODD.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
const ODD_GUIDE = `<guide format="1" type="NOTE" version="005010X999" release="5010" transactionSet="837" functionalGroup="HC"
    versionInHeader="required" package="note" name="Note" rootType="Notes" label="${odd}" items="notes">
  <segment id="NTE" usage="required" label="${odd}"><field at="02" name="text" usage="required" doc="${odd}"/></segment>
  <segment id="K3"><field at="01" name="remark" usage="required"/></segment>
</guide>`;
const ODD_COMPANION = `<companion format="1" payer="${odd}" guides="notes.xml">
  <document title="${odd}"/><note>${odd}</note>
  <fix field="text" value="${odd}" cite="${odd}"/>
  <pattern field="remark" matches="[*/\`]\\\${2}" message="${odd}" payerCode="${odd}"/>
</companion>`;
const ODD_PROGRAM = `import { NoteBuilder, NoteReader } from "./edi/odd/index.js";
const delimiters = { element: "!", component: "%" };
const text = new NoteBuilder({ remark: "x" }).toX12({ sender: "AA", receiver: "BB", controlNumber: 1, usage: "test", delimiters, allowInvalid: true });
const { transactions, issues } = new NoteReader().read(text);
console.log(JSON.stringify({ text, data: transactions[0]?.data, issues }));`;

const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const compilerOptions = { ...config.compilerOptions, baseUrl: root, types: [], noUnusedLocals: true };

function run(program: string): string {
  const tsx = createRequire(import.meta.url).resolve("tsx/cli");
  return execFileSync(process.execPath, [tsx, join("src", program)], { cwd: folder, encoding: "utf8" });
}

beforeAll(async () => {
  mkdirSync(join(folder, "src"));
  file("package.json", '{ "type": "module" }');
  file(
    "tsconfig.json",
    JSON.stringify({ compilerOptions, include: ["src", ...config.include.map((each: string) => join(root, each))] }),
  );
  file("src/manual.ts", block("ts"));
  file("src/odd.ts", ODD_PROGRAM);
  file("notes.xml", ODD_GUIDE);
  expect(await generate(file("my-payer.xml", block("xml")), file("odd.xml", ODD_COMPANION))).toMatchObject({
    status: 0,
    stdout: "src/edi/my-payer/index.ts\nsrc/edi/notes/index.ts\nsrc/edi/odd/index.ts\n",
    stderr: expect.stringContaining("npm install @x12-sdk/837p @x12-sdk/runtime"),
  });
});

test("the project compiles", () => {
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, folder);
  const program = programOf(
    ["manual.ts", "odd.ts"].map((name) => join(folder, "src", name)),
    options,
  );
  const own = program.getSourceFiles().filter(({ fileName }) => !fileName.startsWith(root.replaceAll("\\", "/")));
  const diagnostics = own.flatMap((source) => ts.getPreEmitDiagnostics(program, source));
  expect(own.length).toBeGreaterThan(10);
  expect(
    diagnostics.map(
      ({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    ),
  ).toEqual([]);
});

test("the manual's companion is 20 lines, and its program writes a file that the companion accepts", async () => {
  expect(block("xml").trim().split("\n").length).toBeLessThanOrEqual(20);
  const written = run("manual.ts");
  expect(written).toContain("NM1*40*2*NORTH PLAN*****46*NORTHPLAN~");
  const validate = (text: string) =>
    x12(["validate", "-", "--json", "--companion", join(folder, "my-payer.xml")], text);
  expect(JSON.parse((await validate(written)).stdout)).toEqual({ valid: true, issues: [] });
  expect(JSON.parse((await validate(written.replace("G100", ""))).stdout).issues).toMatchObject([
    { rule: "my-payer-subscriber-group-number-required", payerCode: "E104" },
  ]);
});

test("odd text stays text, in generated code and compiled on the fly", async () => {
  const { text, data, issues } = JSON.parse(run("odd.ts"));
  expect([data.text, issues]).toMatchObject([ODD, [{ message: ODD, payerCode: ODD }]]);
  const { stdout } = await x12(["validate", "-", "--json", "--companion", join(folder, "odd.xml")], text);
  expect(JSON.parse(stdout).issues).toEqual(issues);
});

test("generating again changes only what it generated", async () => {
  const spec = join(folder, "my-payer.xml");
  const [mine, old] = [join(out, "my-payer/mine.ts"), join(out, "my-payer/old.ts")];
  expect((await generate(spec, "--check")).status).toBe(0);
  writeFileSync(mine, "export {};");
  writeFileSync(old, readFileSync(join(out, "my-payer/index.ts")));
  expect([(await generate(spec, "--check")).status, existsSync(old)]).toEqual([1, true]);
  expect([(await generate(spec)).status, existsSync(mine), existsSync(old)]).toEqual([0, true, false]);

  mkdirSync(join(out, "taken"));
  writeFileSync(join(out, "taken/types.ts"), "mine");
  expect(await generate(file("taken.xml", block("xml")))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("types.ts is in the way"),
  });
  expect([readFileSync(join(out, "taken/types.ts"), "utf8"), existsSync(join(out, "taken/index.ts"))]).toEqual([
    "mine",
    false,
  ]);
});

test("a project that has the one package imports from it, with a folder for each of several guides", async () => {
  mkdirSync(join(folder, "other"));
  file("other/package.json", '{ "dependencies": { "x12-sdk": "*" } }');
  const spec = file(
    "both.xml",
    '<companion format="1" payer="Both" guides="835-5010 835-4010"><upperCase/></companion>',
  );
  expect((await x12(["generate", spec, "--out", join(folder, "other")])).stdout).toBe(
    "other/both/835/index.ts\nother/both/835-4010/index.ts\n",
  );
  for (const name of ["index", "builders", "reader", "types", "definition"]) {
    expect(readFileSync(join(folder, `other/both/835-4010/${name}.ts`), "utf8")).toMatch(
      /^(?![^]*"@x12-sdk)[^]*"x12-sdk\/runtime\/v1"/,
    );
  }
});

test("a mistake in a spec is status 1, with its line", async () => {
  const spec = file(
    "bad.xml",
    '<companion format="1" payer="Bad" guides="837p-5010">\n<require field="claim.notes"/></companion>',
  );
  expect(await generate(spec)).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^bad\.xml:2: .*Did you mean/),
  });
});
