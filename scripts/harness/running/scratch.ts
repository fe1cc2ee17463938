/** Temporary files, removed when the command ends. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cannot, writing } from "../../common/files";

/** A process that has just been killed may still finish making one file. */
const REMOVAL_TRIES = 5;

let folder: string | undefined;

/** It never throws, since that would skip the other "exit" handlers and change the exit code. */
function removeFolder(path: string, triesLeft: number = REMOVAL_TRIES): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch (error) {
    if (triesLeft > 1) removeFolder(path, triesLeft - 1);
    else console.error(`warning: ${cannot(`remove the temporary folder ${path}`, error).message}`);
  }
}

function makeFolder(): string {
  const made = writing(`make a temporary folder in ${tmpdir()}`, () =>
    mkdtempSync(join(tmpdir(), "protect-the-problem-setter-")),
  );
  process.on("exit", () => removeFolder(made));
  return made;
}

/** Writes `content` and returns the file's path. */
export function scratchFile(name: string, content: string): string {
  folder ??= makeFolder();
  const file = join(folder, name);
  writing(`write the temporary file ${file}`, () => writeFileSync(file, content));
  return file;
}
