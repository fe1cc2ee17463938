import { execFileSync } from "node:child_process";
import {
  chmodSync,
  constants,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { ROOT } from "../../scripts/common/paths";

export const SAMPLE_NAMES = readdirSync(join(ROOT, "samples"))
  .filter((file) => file.endsWith(".in"))
  .map((file) => file.slice(0, -3));

export const sample = (file: string) => readFileSync(join(ROOT, "samples", file), "utf8");

export const SAMPLE_FILE = join(ROOT, "samples", "sample-1.in");
export const SAMPLE = sample("sample-1.in");

/** A temporary folder that holds `files`. Its name needs quoting in a shell. */
export function folderWith(files: Record<string, string | Buffer> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "setter test-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function folderWithExecutables(files: Record<string, string>) {
  const folder = folderWith(files);
  for (const name in files) chmodSync(join(folder, name), 0o755);
  return folder;
}

/** A new named pipe, and a non-blocking descriptor that reads it. */
export function namedPipe() {
  const fifo = join(folderWith(), "fifo");
  execFileSync("mkfifo", [fifo]);
  return { fifo, reader: openSync(fifo, constants.O_RDONLY | constants.O_NONBLOCK) };
}
