/** Stores a case as NAME.in with NAME.out. */
import { createHash } from "node:crypto";
import { mkdirSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cannot, isFolder, isMissing, reading, tryTo } from "../../common/files";
import { joinBytes, showPath, typedPath } from "../../common/paths";

/** The name holds a hash, so no other saved case is overwritten. */
type Saved = { name: string; inputFile: string };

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

/** A failure leaves nothing new. Each file is a draft until whole, so an earlier save is not cut. */
export function saveCase(folder: string, label: string, input: string, answer: string): Saved {
  const name = `${label}-${createHash("sha256").update(input).digest("hex").slice(0, 8)}`;
  const path = typedPath(folder);
  const draft = joinBytes(path, Buffer.from(`.${name}.${process.pid}`));
  const added = stepsTo(folder).filter(isMissing);

  function write(ending: string, text: string): string {
    const file = joinBytes(path, Buffer.from(`${name}.${ending}`));
    try {
      mkdirSync(path, { recursive: true });
      added.push(...[file, draft].filter(isMissing));
      writeFileSync(draft, text);
      renameSync(draft, file);
      return showPath(file);
    } catch (error) {
      for (const made of added.reverse()) tryTo(() => (isFolder(made) ? rmdirSync : rmSync)(made));
      throw cannot(`save ${showPath(file)}`, error);
    }
  }
  const inputFile = write("in", input);
  write("out", `${answer}\n`);
  return { name, inputFile };
}
