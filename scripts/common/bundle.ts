/** Builds the submission from src/, and knows whether the committed one is current. */
import { buildSync } from "esbuild";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { npmCommand } from "./npm";
import { ROOT } from "./paths";

export const BUNDLE = join(ROOT, "dist", "solution.js");

const MAX_BYTES = 24_000;
const BANNER = `#!/usr/bin/env node
// Keep the line above first, or delete it: anything before it is a syntax error.
// SDOI 2013 "Protect the Problem Setter": convex hull and binary search, O(n log n).
// Exact: a rounded result decides only outside a proven error bound, and integers inside it.
// In order: the hull and search, the total, input and output, and last the main program.
// Only a total next to a half runs the three exact-* parts, so a first reading can skip them.
// Built from the commented TypeScript in src/.`;

/**
 * Keeps the bundle's names from code that a runner adds to the file. esbuild's own "iife" format
 * would spend 1 KB on indenting, and replace `require`. `void` stops the bracket from calling
 * whatever stands before it with no semicolon.
 */
function inOwnScope(script: string): string {
  return `void (function () { // This file adds no name to the code around it.\n${script}})();\n`;
}

/** `entry` and all it imports, as one script. */
export function compile(entry: string): string {
  const { outputFiles } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node10.15",
    write: false,
    logLevel: "silent",
  });
  return outputFiles[0].text;
}

export function buildBundle(): string {
  const text = `${BANNER}\n${inOwnScope(compile("src/main.ts"))}`;
  const bytes = Buffer.byteLength(text);
  if (bytes > MAX_BYTES) throw new Error(`the bundle has ${bytes} bytes, over its ${MAX_BYTES}`);
  return text;
}

/** Throws unless `file` is what src/ builds to. */
export function assertFresh(file: string = BUNDLE): void {
  if (!existsSync(file) || readFileSync(file, "utf8") !== buildBundle()) {
    throw new Error(`dist/solution.js does not match src/: run \`${npmCommand("run build")}\``);
  }
}
