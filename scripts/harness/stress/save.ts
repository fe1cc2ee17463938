/** Stores a case as NAME.in with NAME.out. */
import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { isMissing, reading } from "../../common/files";
import { joinBytes, showPath, typedPath } from "../../common/paths";
import { addFiles } from "./add-files";

/** "a/b" gives "a" and "a/b". */
function stepsTo(folder: string): Buffer[] {
  return folder.split("/").map((_, at, names) => typedPath(names.slice(0, at + 1).join("/")));
}

/** Throws if `folder`, or a step on the way to it, is there but is not a folder. */
export function assertFolderOrNew(folder: string): void {
  const last = stepsTo(folder).findLast((step) => !isMissing(step));
  if (!last) return;
  if (reading(last, () => statSync(last, { throwIfNoEntry: false }))?.isDirectory()) return;
  const advice = "here -d is the folder to save in, and judge -d replays a file";
  throw new Error(`${showPath(last)} is not a folder: ${advice}`);
}

/**
 * Gives the input file's path. The case is named LABEL-HASH, or if other files have that name,
 * LABEL-HASH-2, and so on.
 */
export function saveCase(folder: string, label: string, input: string, answer: string): string {
  const firstName = `${label}-${createHash("sha256").update(input).digest("hex").slice(0, 8)}`;
  const folderPath = typedPath(folder);
  const pathOf = (fileName: string): Buffer => joinBytes(folderPath, Buffer.from(fileName));
  for (let number = 1; ; number++) {
    const name = number === 1 ? firstName : `${firstName}-${number}`;
    const inputFile = { path: pathOf(`${name}.in`), text: input };
    const answerFile = { path: pathOf(`${name}.out`), text: `${answer}\n` };
    if (addFiles([inputFile, answerFile])) return showPath(inputFile.path);
  }
}
