/** Tells a program by its first bytes, as run bits and NULs come with answers too. */
import { closeSync, openSync, readSync, statSync } from "node:fs";

/** In hex: #!, ELF, Mach-O (either byte order, or universal), and PE, whose "MZ" could be text. */
const MAGIC = /^(2321|7f454c46|feedfac[ef]|c[ef]faedfe|cafebab[ef]|4d5a(..)*00)/;

export function isProgram(path: Buffer): boolean {
  try {
    if (!statSync(path).isFile()) return false; // Opening a named pipe would wait for a writer.
    const [file, start] = [openSync(path, "r"), Buffer.alloc(64)];
    const length = readSync(file, start);
    closeSync(file);
    return MAGIC.test(start.toString("hex", 0, length));
  } catch {
    return false; // If it is an answer, reading it will say what is wrong.
  }
}
