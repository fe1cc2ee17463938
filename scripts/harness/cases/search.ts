/** Finds the files below a folder of cases. */
import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, posix, sep } from "node:path";

const ARCHIVE = /\.(zip|7z|rar|tar|tgz|gz|bz2|xz|zst)$/i;

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false; // It is missing, or a link that leads nowhere or to itself.
  }
}

/** Paths from `root`, in natural order. Dot names are left out, and each folder is read once. */
export function searchFiles(root: string): string[] {
  if (!isFolder(root)) {
    const advice = ARCHIVE.test(root) ? ": unpack the archive, and give the folder" : "";
    throw new Error(`${root} is not a folder${advice}`);
  }
  const files: string[] = [];
  const links: string[] = [];
  const top = join(realpathSync(root), sep);
  const visited = new Set<string>();

  function visit(folder: string): void {
    const real = join(realpathSync(join(root, folder)), sep);
    // A link to a folder above would lead round in a circle, and out to cases that were not meant.
    const isAbove = folder !== "" && top.startsWith(real);
    if (isAbove || visited.has(real)) return;
    visited.add(real);
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
      if (entry.name.startsWith(".")) continue;
      const path = posix.join(folder, entry.name);
      if (!isFolder(join(root, path))) files.push(path);
      else if (entry.isSymbolicLink()) links.push(path);
      else visitBelow(path);
    }
  }

  function visitBelow(folder: string): void {
    try {
      visit(folder);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      console.error(`warning: ${join(root, folder)} cannot be searched (${code})`);
    }
  }

  visit("");
  // Links come last, so that a case is named by its real folder. The list may grow on the way.
  for (const link of links) visitBelow(link);
  for (const file of files.filter((path) => ARCHIVE.test(path))) {
    console.error(`warning: ${join(root, file)} is not searched: unpack it if it holds cases`);
  }
  return files.sort(new Intl.Collator("en", { numeric: true }).compare);
}
