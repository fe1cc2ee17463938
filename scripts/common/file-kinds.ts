/** Tells programs and source files from data. */
import { extname } from "node:path";
import { readStart, tryTo } from "./files";

/** In hex: ELF, Mach-O (either byte order, or universal), and PE, whose "MZ" could be text. */
const MACHINE_CODE = /^(7f454c46|feedfac[ef]|c[ef]faedfe|cafebab[ef]|4d5a(..)*00)/;
const SHEBANG = Buffer.from("#!").toString("hex");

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

/** Empty if it cannot be read. Reading it as an input or an answer will then say what is wrong. */
function startInHex(path: Buffer): string {
  return tryTo(() => readStart(path, 64).toString("hex")) ?? "";
}

/** Goes by the first bytes, as run bits and NULs come with answers too. */
export function isProgram(path: Buffer): boolean {
  const start = startInHex(path);
  return start.startsWith(SHEBANG) || MACHINE_CODE.test(start);
}

/** A Java class counts too, as it begins like a universal Mach-O file. */
export function isMachineCode(path: Buffer): boolean {
  return MACHINE_CODE.test(startInHex(path));
}

export function interpreterOf(name: string): string | undefined {
  return INTERPRETERS[extname(name).toLowerCase()];
}

export function isSourceName(name: string): boolean {
  return COMPILED.test(name) || interpreterOf(name) !== undefined;
}
