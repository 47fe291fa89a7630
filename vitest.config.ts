import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const { paths } = JSON.parse(readFileSync(fromRoot("tsconfig.json"), "utf8")).compilerOptions as {
  paths: Record<string, [string]>;
};

// Tests run on sources: the built ESM and CommonJS copies would each have their own classes.
const alias = Object.entries(paths).map(([name, [target]]) => ({
  find: new RegExp(`^${name.replace("*", "(.+)")}$`),
  replacement: fromRoot(target).replace("*", "$1"),
}));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/dist/**"],
    // Loading the guides anew for each file would take as long as the tests do.
    isolate: false,
    maxWorkers: "100%",
    execArgv: ["--max-semi-space-size=64"],
    setupFiles: [fromRoot("test/setup/each-file.ts")],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
