/** Temporary files, removed when the command ends. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

let folder: string | undefined;

/** Writes `content` and returns the file's path. */
export function scratchFile(name: string, content: string): string {
  if (!folder) {
    const made = (folder = mkdtempSync(join(tmpdir(), "protect-the-problem-setter-")));
    process.on("exit", () => rmSync(made, { recursive: true, force: true }));
  }
  const file = join(folder, name);
  writeFileSync(file, content);
  return file;
}
