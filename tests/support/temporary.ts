/**
 * Jest's global setup: one temporary folder for the whole run, removed at its end. Clean-up within
 * a test file would miss some, as Jest calls no "exit" handler there, nor afterAll if all is skipped.
 */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function useOneTemporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "setter-tests-"));
  process.env.TMPDIR = folder;
  // Some users have these, so every run does: a script must be named .cjs, and `cd x` prints a line.
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  process.env.CDPATH = ".";
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
}
