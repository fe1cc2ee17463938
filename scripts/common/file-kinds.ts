/** Tells programs and source files from data. */
import { extname } from "node:path";
import { readStart } from "./files";

/** In hex: #!, ELF, Mach-O (either byte order, or universal), and PE, whose "MZ" could be text. */
const MAGIC = /^(2321|7f454c46|feedfac[ef]|c[ef]faedfe|cafebab[ef]|4d5a(..)*00)/;

const COMPILED = /\.(c|cc|cpp|cxx|cs|go|hs|java|kt|ml|pas|rs|ts)$/i;
const INTERPRETERS: Record<string, string> = {
  ".cjs": "node",
  ".jar": "java -Xmx64m -jar",
  ".js": "node",
  ".mjs": "node",
  ".pl": "perl",
  ".py": "python3",
  ".rb": "ruby",
  ".sh": "sh",
};

/** Goes by the first bytes, as run bits and NULs come with answers too. */
export function isProgram(path: Buffer): boolean {
  try {
    return MAGIC.test(readStart(path, 64).toString("hex"));
  } catch {
    return false; // If it is an input or an answer, reading it will say what is wrong.
  }
}

export function interpreterOf(name: string): string | undefined {
  return INTERPRETERS[extname(name).toLowerCase()];
}

export function isSourceName(name: string): boolean {
  return COMPILED.test(name) || interpreterOf(name) !== undefined;
}
