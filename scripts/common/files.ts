/** Looks at the user's files, without hanging on a pipe, and says plainly what stands in the way. */
import { closeSync, lstatSync, openSync, PathLike, readSync, Stats, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { getSystemErrorMap } from "node:util";
import { showPath } from "./paths";

/** Standard input, or a shell's <(...), whose descriptor npm may have closed on the way here. */
const STREAM = /^(-|\/dev\/stdin|\/(dev|proc\/self)\/fd\/\d+)$/;

function isNotFound(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === "ENOENT" || code === "ENOTDIR";
}

/** Gives nothing if `action` fails. */
export function tryTo<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Gives nothing if the path is missing or closed to us, or is a link that leads nowhere. */
export function tryStat(path: PathLike): Stats | undefined {
  return tryTo(() => statSync(path));
}

export function isFolder(path: Buffer): boolean {
  return tryStat(path)?.isDirectory() ?? false;
}

/** Whether nothing has this name. A link that leads nowhere has, and so may what we cannot see. */
export function isMissing(path: Buffer): boolean {
  try {
    lstatSync(path);
    return false;
  } catch (error) {
    return isNotFound(error) && !STREAM.test(showPath(path));
  }
}

/**
 * The same for each spelling of one path: by way of a link, or in a case that the disk ignores.
 * - The folder's device and inode stand for every way to it, and tell t/1.out from a link u/1.out.
 * - The name tells 1.out from a link 2.out beside it. It is in lower case, for disks that ignore case.
 * - The file's inode tells A.out from a.out, on a disk where they are two files.
 */
export function pathKey(path: Buffer): string {
  const text = path.toString("latin1");
  const [folder, file] = [dirname(text), text].map((part) => tryStat(Buffer.from(part, "latin1")));
  return [folder?.dev, folder?.ino, file?.ino, basename(text).toLowerCase()].join("/");
}

/** The system's `error`, as in "cannot read a.in: permission denied". */
export function cannot(deed: string, error: unknown): Error {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new Error(`cannot ${deed}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
}

/** Runs `action`, and puts the system's complaint about `path` in plain words. */
export function reading<Value>(path: Buffer, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).errno === undefined) throw error;
    if (!isNotFound(error)) throw cannot(`read ${showPath(path)}`, error);
    const link = isMissing(path) ? "" : "is a link to a path that ";
    throw new Error(`${showPath(path)} ${link}does not exist`, { cause: error });
  }
}

/** Runs `action`, and if that fails, says which `deed` could not be done, and why. */
export function writing<Value>(deed: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    throw cannot(deed, error);
  }
}

/** Opens `path` for `use`, if it is a plain file. Opening a named pipe would wait for a writer. */
export function withPlainFile<Value>(path: Buffer, use: (descriptor: number) => Value): Value {
  const [shown, stats] = [showPath(path), tryStat(path)];
  if (stats?.isFIFO() || stats?.isSocket() || (STREAM.test(shown) && !stats?.isFile())) {
    throw new Error(`${shown} is a pipe, which only one run could read: save it to a file first`);
  }
  if (stats && !stats.isFile()) throw new Error(`${shown} is not a folder or a plain file`);
  const descriptor = reading(path, () => openSync(path, "r"));
  try {
    return reading(path, () => use(descriptor));
  } finally {
    closeSync(descriptor);
  }
}

/** Up to `length` bytes from the start of a plain file. */
export function readStart(path: Buffer, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return withPlainFile(path, (file) => bytes.subarray(0, readSync(file, bytes, 0, length, 0)));
}

/** UTF-8, or UTF-16 after its byte-order mark, which is what PowerShell's ">" writes. */
export function decodeText(bytes: Buffer): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}
