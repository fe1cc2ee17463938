/** Stores a case as NAME.in with NAME.out. */
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { joinBytes, showPath, typedPath } from "../../common/paths";

export interface Saved {
  /** It holds a hash, so no other saved case is overwritten. */
  name: string;
  inputFile: string;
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
