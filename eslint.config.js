import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(
  globalIgnores(["**/dist/", "coverage/"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["**/*.ts"],
    ignores: ["**/test/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["**/test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    files: ["toolkit/src/**"],
    // The code lists' files have codes of their own, which are not X12's.
    ignores: ["toolkit/src/generated/**", "toolkit/src/code-lists/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector:
            ':matches(BinaryExpression[operator=/==$/], SwitchCase) > Literal[raw=/^"(?!GS|GE|ST|SE|HL|0")[A-Z0-9]{1,2}"$/]',
          message: "Name this X12 code in specs/jobs/codes.xml.",
        },
      ],
    },
  },
  {
    // These run in any JavaScript engine, under any content security policy.
    files: ["runtime/src/**", "generated/*/src/**"],
    rules: {
      "no-eval": "error",
      "no-new-func": "error",
      "no-restricted-globals": ["error", "Buffer", "process", "require"],
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^(?!\\.|@x12-sdk/runtime/v1$)", message: "Depend on nothing but the runtime." }] },
      ],
    },
  },
);
