/**
 * CPU time and peak memory, from GNU time. On Linux a child of the harness would inherit the
 * harness's own peak across exec; a child of the tiny `time` starts from nothing.
 */
import { spawnSync } from "node:child_process";
import { PathLike, readFileSync } from "node:fs";
import { tryTo } from "../../common/files";
import { BARE_ENVIRONMENT, Program } from "./program";
import { Run, run } from "./run";
import { scratchFile } from "./scratch";

export const NO_METER_NOTE =
  "note: memory is not measured, as GNU time is missing (apt install time, brew install gnu-time)," +
  " and time is by the clock";

export const GNU_TIME = ["time", "gtime"].find((name) => {
  const probe = spawnSync(name, ["--version"], { env: BARE_ENVIRONMENT, encoding: "utf8" });
  return /GNU/.test(`${probe.stdout}${probe.stderr}`);
});

/** A Mac scans a new program at its first launch. That can take over 1 s, whatever the limit is. */
const SCAN_SECONDS = 5;
const launched = new Set<Program>();

/** Without its line end, the last figure may have been cut short. */
const FIGURES = /^([\d.]+) ([\d.]+) (\d+)\n/m;

/**
 * Whether the harness or the program ended GNU time, which then has no figures to give.
 * SIGXFSZ comes from its own failed write, under a limit on file size.
 */
function wasCutShort({ stopped, status }: Run): boolean {
  return stopped !== undefined || (typeof status === "string" && status !== "SIGXFSZ");
}

/** Like `run`, with CPU time and memory if GNU time is there and the program was not stopped. */
export async function runMetered(
  program: Program,
  input: PathLike,
  clockSeconds: number,
): Promise<Run> {
  if (!GNU_TIME) {
    if (!launched.has(program)) await run(program, input, Math.max(clockSeconds, SCAN_SECONDS));
    launched.add(program);
    return run(program, input, clockSeconds);
  }
  const file = scratchFile("meter", "");
  const argv = [GNU_TIME, "-f", "%U %S %M", "-o", file, ...program.argv];
  const result = await run({ ...program, argv }, input, clockSeconds);
  const figures = FIGURES.exec(tryTo(() => readFileSync(file, "utf8")) ?? "");
  if (!figures) {
    if (wasCutShort(result)) return result;
    // GNU time says nothing if its write fails. A verdict would now ignore the limits.
    throw new Error(`GNU time left no figures in ${file}: check that there is room to write it`);
  }
  const [user, system, kilobytes] = figures.slice(1).map(Number);
  // Both are in hundredths, and 0.1 + 0.2 must not exceed a limit of 0.3.
  const seconds = Math.round(100 * (user + system)) / 100;
  return { ...result, seconds, megabytes: kilobytes / 1024 };
}
