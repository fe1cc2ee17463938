/**
 * Peak memory, from GNU time. On Linux a child of the harness would inherit the harness's own peak
 * across exec; a child of the tiny `time` starts from nothing.
 */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { BARE_ENVIRONMENT, Program, Run, run } from "./run";
import { scratchFile } from "./scratch";

export const NO_MEMORY_NOTE =
  "note: memory is not measured, as GNU time is missing (apt install time, brew install gnu-time)";

export const GNU_TIME = ["time", "gtime"].find((name) => {
  const probe = spawnSync(name, ["--version"], { env: BARE_ENVIRONMENT, encoding: "utf8" });
  return /GNU/.test(`${probe.stdout}${probe.stderr}`);
});

/** Like `run`, with `megabytes` set if GNU time is there and the program was not stopped. */
export async function runMetered(program: Program, input: string, seconds: number): Promise<Run> {
  if (!GNU_TIME) return run(program, input, seconds);
  const file = scratchFile("memory", "");
  const result = await run([GNU_TIME, "-f", "%M", "-o", file, ...program], input, seconds);
  const kilobytes = /^\d+$/m.exec(readFileSync(file, "utf8"));
  return kilobytes ? { ...result, megabytes: Number(kilobytes[0]) / 1024 } : result;
}
