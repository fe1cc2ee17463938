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
import { quote } from "../../scripts/common/quote";

export const SAMPLE_NAMES = readdirSync(join(ROOT, "samples"))
  .filter((file) => file.endsWith(".in") && !file.startsWith("."))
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

/** A folder for PATH, whose stand-in for GNU time writes `figures`, runs `first`, and then the program. */
export function folderWithTime(figures: string, first = "") {
  const time = `#!/bin/sh
    [ "$1" = --version ] && { echo GNU; exit; }
    printf %s ${quote(figures)} > "$4"
    ${first}
    shift 4; exec "$@"`;
  return folderWithExecutables({ time });
}

/** The names of the harness's own temporary folders in `temporary`. */
export const scratchFoldersIn = (temporary: string) =>
  readdirSync(temporary).filter((name) => name.startsWith("protect"));

/** A new named pipe, and a non-blocking descriptor that reads it. */
export function namedPipe() {
  const fifo = join(folderWith(), "fifo");
  execFileSync("mkfifo", [fifo]);
  return { fifo, reader: openSync(fifo, constants.O_RDONLY | constants.O_NONBLOCK) };
}
