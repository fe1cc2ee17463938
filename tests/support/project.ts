import { cpSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/common/paths";
import { folderWith } from "./files";

const FOR_COMMANDS = ["src", "scripts", "dist", "samples", "tsconfig.json", "package.json"];

/**
 * What the commands need, and `more`. Its path needs quoting, and has no link in it, like the one
 * that npm gives.
 */
export function copyOfProject(...more: string[]) {
  const copy = realpathSync(folderWith({ "mine/deep/a.in": "", "other/package.json": "{}" }));
  for (const name of [...FOR_COMMANDS, ...more]) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
  return copy;
}
