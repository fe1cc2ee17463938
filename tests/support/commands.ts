/** Runs the npm scripts as child processes, on the clock of clock.ts. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { compile } from "../../scripts/common/bundle";
import { ROOT } from "../../scripts/common/paths";
import { quote } from "../../scripts/common/quote";
import { GNU_TIME } from "../../scripts/harness/running/meter";
import { shellProgram } from "../../scripts/harness/running/program";
import { run } from "../../scripts/harness/running/run";
import { CLOCK_PRELOAD, newClockFile } from "./clock";
import { folderWith, SAMPLE_FILE } from "./files";
import { testIf } from "./platform";

/** Loads nothing, but shows `jest -o` what the child processes run. */
export type Entries = [
  typeof import("../../scripts/baselines/usual"),
  typeof import("../../scripts/bench"),
  typeof import("../../scripts/build"),
  typeof import("../../scripts/gen"),
  typeof import("../../scripts/judge"),
  typeof import("../../scripts/stress"),
];

const scriptArguments = (name: string, flags: string[]) => [
  "--import",
  "tsx",
  "--import",
  CLOCK_PRELOAD,
  `scripts/${name}.ts`,
  ...flags,
];

const settings = (env: object, cwd: string) => ({
  cwd,
  env: { ...process.env, INIT_CWD: cwd, TEST_CLOCK: newClockFile(), ...env },
  timeout: 120_000, // Jest's own guard against hangs ends no child.
});

export function script(name: string, flags: string[], env = {}, cwd = ROOT) {
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    scriptArguments(name, flags),
    {
      ...settings(env, cwd),
      encoding: "utf8",
    },
  );
  return { status: status ?? signal, stdout, stderr };
}

/** Runs the command in `line` where no file may grow past `kilobytes`. `redirect` is shell text. */
export function withFileLimit(kilobytes: number, line: string, env: object, redirect = "") {
  const [name, ...flags] = line.split(" ");
  // bash counts in KB on every system, where sh may count in halves of one.
  const limited = `ulimit -f ${kilobytes}; exec "$@" ${redirect}`;
  const words = ["-c", limited, "bash", process.execPath, ...scriptArguments(name, flags)];
  return spawnSync("bash", words, { ...settings(env, ROOT), encoding: "utf8" });
}

/** For tests that run side by side, or act on the command while it runs. */
export function startScript(name: string, flags: string[], env = {}) {
  const child = spawn(process.execPath, scriptArguments(name, flags), settings(env, ROOT));
  const all = Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
  return { child, ended: all.then(([stdout, stderr, [status]]) => ({ status, stdout, stderr })) };
}

/** The environment in which a command first runs `source`, a CommonJS script. */
export function preloading(source: string) {
  const file = JSON.stringify(join(folderWith({ "preload.cjs": source }), "preload.cjs"));
  return { NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} --require ${file}` };
}

/** An `npm run` in `line` has the machine's own clock. */
export const shellInProject = (line: string) =>
  spawnSync("sh", ["-c", line], { cwd: ROOT, encoding: "utf8" });

/** Runs a -c command on the sample, with the harness in this process. */
export const runOnSample = (command: string, megabytes = 128) =>
  run(shellProgram(command, megabytes), SAMPLE_FILE, 60);

/** The judge with a limit on CPU time that no slow machine reaches. A later -t overrides it. */
export const judge = (...flags: string[]) => script("judge", ["-t", "60", ...flags]);

/** A test that needs CPU time or memory, and so is skipped without GNU time. */
export const withMeter = testIf(GNU_TIME);

export const NODE = quote(process.execPath);

/** A shell command that runs the TypeScript file `entry`. */
export function commandFor(entry: string) {
  return `${NODE} ${quote(join(folderWith({ "main.cjs": compile(entry) }), "main.cjs"))}`;
}

/** The verdict of each row in the judge's table, by case. */
export function verdicts(stdout: string) {
  const rows = stdout.matchAll(/^(\S+) +[\d-]+ {2}(AC|WA|TLE|MLE|RE|NO ANS) /gm);
  return Object.fromEntries([...rows].map(([, name, verdict]) => [name, verdict]));
}
