/**
 * Jest's global setup: one temporary folder for the whole run, removed at its end. Clean-up within
 * a test file would miss some, as Jest calls no "exit" handler there, nor afterAll if all is skipped.
 */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function useOneTemporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "setter-tests-"));
  process.env.TMPDIR = folder;
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
}
