/**
 * Paths as bytes. A name need not be UTF-8 (Chinese archives unpack to GBK), and Node's strings
 * would then name no file.
 */
import { isUtf8 } from "node:buffer";
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";

export const ROOT = join(__dirname, "..", "..");

/** Node, and npm before it, turn such bytes of an argument into U+FFFD. We show them as \xb2. */
function hasLostBytes(text: string): boolean {
  return /\ufffd|\\x[89a-f]/.test(text) && !existsSync(text);
}

/** Unlike path.join it keeps "..", which after a link leads elsewhere than the text suggests. */
export function joinBytes(folder: Buffer, name: Buffer): Buffer {
  const text = `${folder.toString("latin1").replace(/\/+$/, "")}/${name.toString("latin1")}`;
  return Buffer.from(text.replace(/^(\.\/+)+/, ""), "latin1");
}

/** Where a name is not UTF-8, its bytes above ASCII are written as in \xb2. */
export function showPath(path: Buffer): string {
  const names = path.toString("latin1").split("/");
  const escape = (byte: string): string => `\\x${byte.charCodeAt(0).toString(16)}`;
  const show = (name: string): string => {
    const bytes = Buffer.from(name, "latin1");
    return isUtf8(bytes) ? bytes.toString() : name.replace(/[\x80-\xff]/g, escape);
  };
  return names.map(show).join("/");
}

/** The path that the user typed as `text`, with any lost bytes looked up on the disk. */
export function typedPath(text: string): Buffer {
  if (!hasLostBytes(text)) return Buffer.from(text);
  const parent = typedPath(dirname(text));
  const names = existsSync(parent) ? readdirSync(parent, "buffer") : [];
  const matches = names.filter((name) => [String(name), showPath(name)].includes(basename(text)));
  if (matches.length > 1) {
    throw new Error(`${text} is not UTF-8, and fits several names: give the folder above it`);
  }
  return joinBytes(parent, matches[0] ?? Buffer.from(basename(text)));
}

/** Node and esbuild hold the working folder as a string, so its name must be UTF-8. */
export function enterFolder(text: string): void {
  if (hasLostBytes(text)) {
    throw new Error(`${text} is not UTF-8: run this from a folder above, and give it with -d`);
  }
  process.chdir(text);
}
