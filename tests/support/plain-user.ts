/** For tests of what is closed to a user, whoever runs them. */
import { chmodSync, cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "./files";

/** Nothing is closed to root, so root acts as another user for a while. */
function asPlainUser(body: () => void) {
  if (process.geteuid!() !== 0) return body();
  process.seteuid!(65534);
  try {
    body();
  } finally {
    process.seteuid!(0);
  }
}

/** Runs `body` as a plain user, on a folder of `files` that all may read, but where `path` has `mode`. */
export function withMode(
  files: Record<string, string>,
  path: string,
  mode: number,
  body: (folder: string) => void,
) {
  // Not below TMPDIR, which may itself be closed to that user.
  const folder = mkdtempSync("/tmp/setter-closed-");
  cpSync(folderWith(files), folder, { recursive: true });
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  for (const open of [".", ...names]) chmodSync(join(folder, open), 0o755);
  chmodSync(join(folder, path), mode);
  try {
    asPlainUser(() => body(folder));
  } finally {
    chmodSync(join(folder, path), 0o700);
    rmSync(folder, { recursive: true });
  }
}
