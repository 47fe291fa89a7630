import { expect, test } from "vitest";
import { restoreConstants } from "../scripts/build/constants.js";

test("the build makes constants of the top-level variables that nothing assigns to", async () => {
  const names = Array.from({ length: 30 }, (_, number) => `counter$${number}`);
  const changing = names
    .map((name) => `var ${name} = 0;\nexport function bump_${name}() {\n  ${name}++;\n}\n`)
    .join("");
  const others = "var later;\nfunction inner() {\n  var own = 1;\n}\n";
  expect(await restoreConstants(`var LIMIT = 1;\n${changing}${others}`)).toBe(`const LIMIT = 1;\n${changing}${others}`);
});
