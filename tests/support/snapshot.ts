import { lstatSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";

/** All that lies below `folder`, by path. A file that was replaced or written again differs. */
export function snapshot(folder: string) {
  const entries: Record<string, { isFolder: boolean; state: unknown[] }> = {};
  for (const name of readdirSync(folder)) {
    const path = join(folder, name);
    const stats = lstatSync(path);
    const state: unknown[] = [stats.ino, stats.mode];
    if (stats.isFile()) state.push(stats.mtimeMs, readFileSync(path, "latin1"));
    if (stats.isSymbolicLink()) state.push(stats.mtimeMs, readlinkSync(path));
    entries[path] = { isFolder: stats.isDirectory(), state };
    if (stats.isDirectory()) Object.assign(entries, snapshot(path));
  }
  return entries;
}
