/** Temporary files, removed when the command ends. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writing } from "../../common/files";

let folder: string | undefined;

function makeFolder(): string {
  const made = writing(`make a temporary folder in ${tmpdir()}`, () =>
    mkdtempSync(join(tmpdir(), "protect-the-problem-setter-")),
  );
  process.on("exit", () => rmSync(made, { recursive: true, force: true }));
  return made;
}

/** Writes `content` and returns the file's path. */
export function scratchFile(name: string, content: string): string {
  folder ??= makeFolder();
  const file = join(folder, name);
  writing(`write the temporary file ${file}`, () => writeFileSync(file, content));
  return file;
}
