import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const forbidImports = (regex, message) => ({
  "no-restricted-imports": ["error", { patterns: [{ regex, message }] }],
});

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["src/**", "scripts/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["src/**"],
    rules: forbidImports("^(?!fs$|\\./)", "The bundle depends on nothing but fs."),
  },
  {
    files: ["scripts/oracles/**"],
    rules: forbidImports("^(?!\\./)", "An oracle shares no code with what it checks."),
  },
);
