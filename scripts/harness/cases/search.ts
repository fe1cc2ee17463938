/** Finds the files below a folder of cases, or beside one input. */
import { lstatSync, readdirSync, realpathSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { isFolder, reading } from "../../common/files";
import { joinBytes, showPath } from "../../common/paths";
import { isProgram } from "../../common/file-kinds";
import { Found, inputNameOf, isInputName } from "./pairing";

export function isArchive(name: string): boolean {
  return /\.(zip|7z|rar|tar|tgz|gz|bz2|xz|zst)$/i.test(name);
}

const canBeData = ({ name, path }: Found): boolean => isInputName(name) || !isProgram(path);

function realFolder(path: Buffer): string {
  return join(realpathSync.native(path, "latin1"), sep);
}

/** A folder's entries, by the lower-case name of the input that each is or may answer. */
function listByInput(folder: Buffer): Map<string, Found[]> {
  const listing = new Map<string, Found[]>();
  for (const bytes of reading(folder, () => readdirSync(folder, "buffer"))) {
    const file = { name: showPath(bytes), path: joinBytes(folder, bytes) };
    const input = inputNameOf(file.name).toLowerCase();
    listing.set(input, [...(listing.get(input) ?? []), file]);
  }
  return listing;
}

/** Gives the files that pairing needs for the input `name` in `folder`, in every letter case. */
export type SearchBeside = (folder: Buffer, name: string) => Found[];

/** It lists each folder once, since a shell's *.in may name a thousand inputs there. */
export function besideSearcher(): SearchBeside {
  const listings = new Map<string, Map<string, Found[]>>();
  return (folder, name) => {
    const key = folder.toString("latin1");
    const listing = listings.get(key) ?? listByInput(folder);
    listings.set(key, listing);
    const files = listing.get(name.toLowerCase()) ?? [];
    return files.filter((file) => !isFolder(file.path) && canBeData(file));
  };
}

/** In natural order, each folder once. Dot names are left out, and so are programs not named *.in. */
export function searchFiles(root: Buffer): Found[] {
  const files: Found[] = [];
  const links: Found[] = [];
  const top = realFolder(root);
  const visited = new Set<string>();

  function visit(folder: Found): void {
    const real = realFolder(folder.path);
    // A link to a folder above would lead round in a circle, and out to cases that were not meant.
    const isAbove = folder.name !== "" && top.startsWith(real);
    if (isAbove || visited.has(real)) return;
    visited.add(real);
    for (const bytes of readdirSync(folder.path, "buffer")) {
      const name = showPath(bytes);
      if (name.startsWith(".")) continue;
      const entry = { name: posix.join(folder.name, name), path: joinBytes(folder.path, bytes) };
      if (!isFolder(entry.path)) files.push(entry);
      else if (lstatSync(entry.path).isSymbolicLink()) links.push(entry);
      else visitBelow(entry);
    }
  }

  function visitBelow(folder: Found): void {
    try {
      visit(folder);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      console.error(`warning: ${showPath(folder.path)} cannot be searched (${code})`);
    }
  }

  reading(root, () => visit({ name: "", path: root }));
  // Links come last, so that a case is named by its real folder. The list may grow on the way.
  for (const link of links) visitBelow(link);
  const kept = files.filter(canBeData);
  for (const { path } of kept.filter(({ name }) => isArchive(name))) {
    console.error(`warning: ${showPath(path)} is not searched: unpack it if it holds cases`);
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  return kept.sort((a, b) => compare(a.name, b.name));
}
