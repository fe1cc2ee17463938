/** Adds files to a user's folder. Nothing that was there is changed or removed. */
import { closeSync, lstatSync, mkdirSync, openSync, unlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { readStart, tryTo, writing } from "../../common/files";
import { showPath } from "../../common/paths";

export interface NewFile {
  path: Buffer;
  text: string;
}

function saving<Value>(path: Buffer, action: () => Value): Value {
  return writing(`save ${showPath(path)}`, action);
}

/**
 * True for a link that leads nowhere. Unlike `!isMissing`, it is false where we may not look: in a
 * closed folder every name would seem taken, and no write would come to say why.
 */
function exists(path: Buffer): boolean {
  return tryTo(() => lstatSync(path)) !== undefined;
}

function isSaved({ path, text }: NewFile): boolean {
  const bytes = Buffer.from(text);
  return tryTo(() => readStart(path, bytes.length + 1).equals(bytes)) ?? false;
}

/** Node's recursive mkdir never returns where a folder refuses with ENOENT, as /proc does. */
function makeFoldersAbove(path: Buffer): void {
  const folder = Buffer.from(dirname(path.toString("latin1")), "latin1");
  if (folder.equals(path) || exists(folder)) return;
  makeFoldersAbove(folder);
  try {
    mkdirSync(folder);
  } catch (error) {
    // "new/.." has come into being with "new".
    if (!exists(folder)) throw error;
  }
}

/** Gives nothing if the name is in use. It follows no link, so what it opens is a new file. */
function openNew(path: Buffer): number | undefined {
  try {
    return openSync(path, "wx");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
}

/** Gives whether the file now holds its text. A file that this creates is put on `created`. */
function addFile(file: NewFile, created: Buffer[]): boolean {
  if (isSaved(file)) return true;
  const descriptor = openNew(file.path);
  if (descriptor === undefined) return false;
  created.push(file.path);
  try {
    writeFileSync(descriptor, file.text);
  } finally {
    closeSync(descriptor);
  }
  return true;
}

/**
 * Gives false if one of the names holds anything else. A file with the same bytes counts as added.
 * If a write fails, it removes the files that it created, and throws. New folders stay.
 */
export function addFiles(files: NewFile[]): boolean {
  // The folders come first, since nothing can be seen behind "new/.." until "new" is there.
  for (const { path } of files) saving(path, () => makeFoldersAbove(path));
  if (files.some((file) => exists(file.path) && !isSaved(file))) return false;
  const created: Buffer[] = [];
  try {
    // A name may be taken even now, by a second save of the same case. That one counts on the files
    // created so far, so they stay.
    return files.every((file) => saving(file.path, () => addFile(file, created)));
  } catch (error) {
    for (const path of created) tryTo(() => unlinkSync(path));
    throw error;
  }
}
