/** Runs the committed dist/solution.js away from the project. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { BUNDLE } from "../../scripts/common/bundle";
import { folderWith, SAMPLE } from "./files";

/** Loads nothing, but shows `jest -o` what the bundle is built from. */
export type Entry = typeof import("../../src/main");

export const SOURCE = readFileSync(BUNDLE, "utf8");
export const SEVEN = { status: 0, stdout: "7\n", stderr: "" };

/** Runs a shell line in which `solve` is the bundle, copied to a folder with nothing installed. */
export function shellWithBundle(line: string, input = "") {
  const cwd = folderWith({ "solution.cjs": SOURCE, "sample.in": SAMPLE });
  const script = `solve() { "$NODE" solution.cjs "$@"; }; ${line}`;
  const env = { PATH: process.env.PATH, NODE: process.execPath };
  const { status, stdout, stderr } = spawnSync("sh", ["-c", script], { cwd, env, input });
  return { status, stdout: String(stdout), stderr: String(stderr) };
}
