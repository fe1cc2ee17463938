/** By the clock, a program's first launch is not charged to it. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BUNDLE } from "../../../../scripts/common/bundle";
import { quote } from "../../../../scripts/common/quote";
import { elapse, HANG } from "../../../support/clock";
import { NODE, script, startScript, verdicts, withMeter } from "../../../support/commands";
import { folderWith } from "../../../support/files";

/** Runs `command` in a new folder. The harness finds no GNU time, though the command has its PATH. */
async function byTheClock(name: string, command: string, ...flags: string[]) {
  const folder = folderWith();
  const all = [...flags, "-c", `PATH=${quote(process.env.PATH!)}; ${command}`];
  return { folder, ...(await startScript(name, all, { PATH: folder, INIT_CWD: folder }).ended) };
}

/** The pause gives the harness its chance to stop the program, which it must not take. */
const slowStep = (seconds: number) => `${elapse(seconds)}; sleep 0.5`;

/** As a Mac's scan, taken to begin again if it is cut short. It outlasts the 3 s that -t 1 allows. */
const SCAN = `[ -e seen ] || { ${slowStep(3.2)}; : > seen; }`;

const COUNT = "printf x >> runs; echo 7";
const THREE_CASES = ["-t", "60", "--only", "sample-1", "extra-half", "subtask-1"];
const countRuns = (folder: string) => readFileSync(join(folder, "runs")).length;

test("judge passes a program that is slow only at its first launch", async () => {
  const { status, stdout } = await byTheClock("judge", `${SCAN}; echo 7`, "--only", "sample-1");
  expect(stdout).toContain("1 s on the clock");
  expect([status, verdicts(stdout)]).toEqual([0, { "sample-1": "AC" }]);
});

test("stress passes it too, and saves nothing", async () => {
  const flags = ["-t", "1", "--only", "maximum", "--cases", "2"];
  const { status, folder } = await byTheClock("stress", `${SCAN}; read n d; echo $n`, ...flags);
  expect([status, readdirSync(folder)]).toEqual([0, ["seen"]]);
});

test.concurrent.each([
  ["judge", /^passed: +1 of 1$/m, ["--only", "sample-1"]],
  ["stress", /^all 1 cases agree/m, ["--cases", "1"]],
  ["bench", /^ {2}command 1 .* AC$/m, ["--only", "subtask-1", "--rounds", "1"]],
])(
  "%s lets a first launch outlast the allowance for a scan, if -t does",
  async (name, pass, flags) => {
    // If this build is cut short, it leaves an empty program for every later run.
    const build = `: > sol; ${slowStep(6)}; echo ${quote(`${NODE} ${quote(BUNDLE)}`)} > sol`;
    const command = `[ -e sol ] || { ${build}; }; sh sol`;
    const { status, stdout } = await byTheClock(name, command, "-t", "60", ...flags);
    expect([status, stdout]).toEqual([0, expect.stringMatching(pass)]);
  },
);

test.concurrent.each([elapse(0.3), HANG])("%s at every launch is TLE", async (wait) => {
  const { stdout } = await byTheClock(
    "judge",
    `${wait}; echo 7`,
    "-t",
    "0.2",
    "--only",
    "sample-1",
  );
  expect(verdicts(stdout)).toEqual({ "sample-1": "TLE" });
});

test("three cases take four runs", async () => {
  expect(countRuns((await byTheClock("judge", COUNT, ...THREE_CASES)).folder)).toBe(4);
});

withMeter("with GNU time, they take three", () => {
  const folder = folderWith();
  script("judge", [...THREE_CASES, "-c", COUNT], { INIT_CWD: folder });
  expect(countRuns(folder)).toBe(3);
});
