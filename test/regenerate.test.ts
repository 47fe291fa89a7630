import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { generate } from "../codegen/src/emit/command.js";
import { CLM, guideXml, writeSpecs } from "../codegen/test/spec-fixtures.js";
import { applyChanges, changesIn } from "../codegen/src/emit/output.js";
import { ledgerOf, writeLedger } from "../scripts/release/ledger.js";
import { emit, regenerate } from "../scripts/release/regenerate.js";

const SHAPES = `<shapes format="1"><shape name="gender">
  <segment id="DMG"><field at="03" name="gender" codes="F M" doc="As enrolled."/></segment></shape></shapes>`;
const RULES = `<rules format="1">
  <rule id="gender-given" snip="4" loop="transaction" message="Give it."><require field="gender"/></rule></rules>`;
const SHARING = ['<include href="../shapes/person.xml"/>', CLM, '<use shape="gender"/>'];

const guide = (name: string, number: number, lines: string[]) =>
  guideXml(lines, { package: name, type: name.toUpperCase(), version: `005010X90${number}` });
const manifest = (name: string) => JSON.stringify({ name: `@x12-sdk/${name}`, version: "1.0.0" });

/** A repository just after a release, in which `one` and `two` share a shape and `three` does not. */
async function released() {
  const root = dirname(
    writeSpecs({
      "package.json": "{}",
      ".changeset/config.json": "{}",
      "runtime/package.json": manifest("runtime"),
      "runtime/src/index.ts": "",
      "runtime/test/index.test.ts": "",
      "toolkit/package.json": manifest("toolkit"),
      "examples/one-job.ts": "// An example.",
      "specs/shapes/person.xml": SHAPES,
      "specs/guides/one.xml": guide("one", 1, SHARING),
      "specs/guides/one.rules.xml": RULES,
      "specs/guides/two.xml": guide("two", 2, SHARING),
      "specs/guides/three.xml": guide("three", 3, [CLM]),
    }),
  );
  for (const folder of ["dictionary", "shapes", "glossary", "acknowledgments"])
    cpSync(`specs/${folder}`, join(root, "specs", folder), { recursive: true });
  const output = await emit(root);
  applyChanges(root, changesIn(root, output));
  writeLedger(root, ledgerOf(root, output));
  return root;
}

let original: Promise<string> | undefined;

/** A copy to edit. */
async function repository() {
  const root = dirname(writeSpecs({ "package.json": "" }));
  cpSync(await (original ??= released()), root, { recursive: true });
  const at = (path: string) => join(root, path);
  const read = (path: string) => readFileSync(at(path), "utf8");
  const run = async (...args: string[]) => {
    const lines: string[] = [];
    return { status: await regenerate(args, root, (line) => lines.push(line)), lines };
  };
  return {
    ...{ root, at, read, run },
    edit: (path: string, from: string | RegExp, to: string) => writeFileSync(at(path), read(path).replace(from, to)),
    changesets: () => readdirSync(at(".changeset")).flatMap((name) => /^generated-(.*)\.md$/.exec(name)?.[1] ?? []),
  };
}

it("takes an edit of a shape to each package that uses it, and to no other", async () => {
  const { at, read, run, edit, changesets } = await repository();
  utimesSync(at("generated/three/src/index.ts"), 1, 1);
  edit("specs/shapes/person.xml", "F M", "F M U");
  expect((await run()).lines).toEqual([
    "Since the last release:",
    "@x12-sdk/one: minor",
    "  minor  ONE gender: code U added",
    "@x12-sdk/two: minor",
    "  minor  TWO gender: code U added",
    "Regenerated: one, two.",
  ]);
  expect(changesets()).toEqual(["one-minor", "two-minor"]);
  expect(read(".changeset/generated-one-minor.md")).toBe(
    '---\n"@x12-sdk/one": minor\n---\n\n- ONE gender: code U added\n',
  );
  expect(statSync(at("generated/three/src/index.ts")).mtimeMs).toBe(1000);
  expect((await run("--check")).status).toBe(0);
});

it("takes an edit of the dictionary to every package, and a break on to the toolkit", async () => {
  const { read, run, edit, changesets } = await repository();
  edit("specs/dictionary/5010.xml", /(<element id="1028".*max=")38/, "$120");
  expect((await run()).lines).toContain("  major  THREE id: greatest length changed from 38 to 20");
  expect(changesets()).toEqual(["one-major", "three-major", "toolkit-major", "two-major"]);
  expect(read(".changeset/generated-toolkit-major.md")).toContain("of `@x12-sdk/one`, `@x12-sdk/three` and");
});

it("releases the toolkit when the specs change what is private", async () => {
  const { run, edit, changesets } = await repository();
  edit("specs/shapes/person.xml", 'id="DMG"', '$& privacy="public"');
  await run();
  expect(changesets()).toContain("toolkit-patch");
});

it.each([
  ["glossary/remarks.xml", "Excluded by law", "Barred by law", "glossary.ts"],
  ["acknowledgments/claim-faults.xml", 'code="562"', 'code="153"', "claim-faults.ts"],
])("finds drift from %s, and releases the toolkit for it", async (spec, from, to, table) => {
  const { run, edit, changesets } = await repository();
  edit(`specs/${spec}`, from, to);
  expect((await run("--check")).lines).toContain(`changed: toolkit/src/generated/${table}`);
  await run();
  expect(changesets()).toEqual(["toolkit-patch"]);
});

it("sums up the edits since the last release, and forgets one that is undone", async () => {
  const { run, edit, changesets } = await repository();
  edit("specs/shapes/person.xml", "F M", "F M U");
  await run();
  edit("specs/shapes/person.xml", "As enrolled.", "As on the card.");
  await run();
  expect(changesets()).toEqual(["one-minor", "one-patch", "two-minor", "two-patch"]);
  edit("specs/shapes/person.xml", "F M U", "F M");
  await run();
  expect(changesets()).toEqual(["one-patch", "two-patch"]);
});

it("fails the check on stale code, and on a changeset that is missing or lowered", async () => {
  const { root, run, edit } = await repository();
  const failure = (line: string) => ({ status: 1, lines: expect.arrayContaining([line]) });
  edit("specs/shapes/person.xml", "F M", "F");
  expect(await run("--check")).toEqual(failure("changed: generated/one/src/codes.ts"));
  await generate([], root, () => {});
  expect(await run("--check")).toEqual(failure("missing: .changeset/generated-one-major.md"));
  await run();
  edit(".changeset/generated-one-major.md", "major", "patch");
  expect(await run("--check")).toEqual(failure("changed: .changeset/generated-one-major.md"));
});

it("wants a changeset for hand-written sources, but not for tests", async () => {
  const { at, run, edit } = await repository();
  edit("runtime/test/index.test.ts", "", "// More.");
  expect((await run("--check")).status).toBe(0);
  edit("runtime/src/index.ts", "", "// More.");
  expect(await run("--check")).toEqual({ status: 1, lines: [expect.stringMatching(/^@x12-sdk\/runtime has changed/)] });
  writeFileSync(at(".changeset/more.md"), '---\n"@x12-sdk/runtime": minor\n---\n\nMore.\n');
  expect((await run("--check")).status).toBe(0);
});

it("makes a patch of a change that no spec made", async () => {
  const { run, edit, changesets } = await repository();
  edit("examples/one-job.ts", "An", "A better");
  await run();
  expect(changesets()).toEqual(["one-patch"]);
});

it("remembers that a rule was only relaxed", async () => {
  const { run, edit, changesets } = await repository();
  expect((await run("--relaxed", "gender-given")).status).toBe(2);
  edit("specs/guides/one.rules.xml", "message=", `when="id = '1'" message=`);
  await run();
  expect(changesets()).toContain("one-major");
  await run("--relaxed", "gender-given");
  await run();
  expect(changesets()).toEqual(["one-minor"]);
  expect((await run("--check")).status).toBe(0);
});

it("remembers that a rule was corrected", async () => {
  const { run, edit, read, changesets } = await repository();
  expect((await run("--corrected", "gender-given")).status).toBe(2);
  edit("specs/guides/one.rules.xml", "message=", `when="id = '1'" message=`);
  await run("--corrected", "gender-given");
  await run();
  expect(changesets()).toEqual(["one-minor"]);
  expect(read(".changeset/generated-one-minor.md")).toContain("gender-given: corrected");
});

it("starts a new package with a major, and tells the toolkit's users of one that goes", async () => {
  const { at, read, run, changesets } = await repository();
  writeFileSync(at("specs/guides/four.xml"), guide("four", 4, [CLM]));
  await run();
  expect(changesets()).toEqual(["four-major", "toolkit-minor"]);
  rmSync(at("specs/guides/three.xml"));
  await run();
  expect(read(".changeset/generated-toolkit-major.md")).toContain("`@x12-sdk/three` is no longer included");
  expect(existsSync(at("generated/three"))).toBe(false);
});

it("writes nothing when a spec is bad", async () => {
  const { read, run, edit, changesets } = await repository();
  edit("specs/shapes/person.xml", "F M", "F M U");
  edit("specs/guides/three.xml", "CLM", "ZZZ");
  expect(await run()).toEqual({
    status: 1,
    lines: [expect.stringMatching(/three\.xml:2: .*ZZZ/), "Nothing was written."],
  });
  expect(read("generated/one/src/codes.ts")).not.toContain('"U"');
  expect(changesets()).toEqual([]);
});

it("refuses unknown arguments", async () => {
  const { run } = await repository();
  expect((await run("--chek")).status).toBe(2);
  expect((await run("--check", "--relaxed", "total")).status).toBe(2);
  expect((await run("--baseline")).status).toBe(2);
});
