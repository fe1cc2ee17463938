import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const forbidImports = (regex, message) => ({
  "no-restricted-imports": ["error", { patterns: [{ regex, message }] }],
});

export default defineConfig(
  { ignores: ["dist", "**/._*"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["src/**", "scripts/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["src/*.ts"],
    rules: forbidImports(
      "^(?!\\./[\\w-]+$)",
      "Enter a folder by its index. An import of fs would break the bundle as an ES module.",
    ),
  },
  {
    files: ["src/*/**"],
    rules: forbidImports(
      "^(?!(\\./[\\w-]+|\\.\\./(levels|tangents))$)",
      "A stage knows only its own files and the data that it takes or gives.",
    ),
  },
  {
    files: ["scripts/common/**"],
    rules: forbidImports("^\\.\\./", "The rest of scripts/ imports common/, never the reverse."),
  },
  {
    files: ["scripts/harness/running/**"],
    rules: forbidImports(
      "/(cases|judging|stress)/",
      "The rest of harness/ imports running/, never the reverse.",
    ),
  },
  {
    files: ["scripts/harness/judging/**"],
    rules: forbidImports(
      "/(cases|stress)/",
      "cases/ and stress/ import judging/, never the reverse.",
    ),
  },
  {
    files: ["scripts/harness/cases/**"],
    rules: forbidImports("/stress/", "stress/ serves the stress command alone."),
  },
  {
    files: ["scripts/oracles/**", "scripts/common/problem.ts"],
    rules: forbidImports(
      "^(?!\\./|\\.\\./common/problem$)",
      "An oracle shares no code with what it checks.",
    ),
  },
);
