/** Stores a case as NAME.in with NAME.out. */
import { createHash } from "node:crypto";
import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { isMissing, reading } from "../../common/files";
import { joinBytes, showPath, typedPath } from "../../common/paths";

export interface Saved {
  /** It holds a hash, so no other saved case is overwritten. */
  name: string;
  inputFile: string;
}

/** Throws if `folder`, or a step on the way to it, is there but is not a folder. */
export function assertFolderOrNew(folder: string): void {
  const names = folder.split("/");
  const steps = names.map((_, index) => typedPath(names.slice(0, index + 1).join("/")));
  const last = steps.findLast((step) => !isMissing(step));
  if (!last) return;
  if (reading(last, () => statSync(last, { throwIfNoEntry: false }))?.isDirectory()) return;
  const advice = "here -d is the folder to save in, and judge -d replays a file";
  throw new Error(`${showPath(last)} is not a folder: ${advice}`);
}

export function saveCase(folder: string, label: string, input: string, answer: string): Saved {
  const name = `${label}-${createHash("sha256").update(input).digest("hex").slice(0, 8)}`;
  const path = typedPath(folder);
  const file = (ending: string): Buffer => joinBytes(path, Buffer.from(`${name}.${ending}`));
  mkdirSync(path, { recursive: true });
  writeFileSync(file("in"), input);
  writeFileSync(file("out"), `${answer}\n`);
  return { name, inputFile: showPath(file("in")) };
}
