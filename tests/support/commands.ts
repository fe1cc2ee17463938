/** Runs the npm scripts as child processes. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { compile, ROOT } from "../../scripts/common/bundle";
import { GNU_TIME } from "../../scripts/harness/running/meter";
import { quote, shellProgram } from "../../scripts/harness/running/program";
import { run } from "../../scripts/harness/running/run";
import { folderWith, SAMPLE_FILE } from "./files";
import { testIf } from "./platform";

export const scriptArguments = (name: string, flags: string[]) => [
  "--import",
  "tsx",
  `scripts/${name}.ts`,
  ...flags,
];

export function script(name: string, flags: string[], env = {}, cwd = ROOT) {
  const { status, stdout, stderr } = spawnSync(process.execPath, scriptArguments(name, flags), {
    cwd,
    env: { ...process.env, INIT_CWD: cwd, ...env },
    encoding: "utf8",
    timeout: 120_000, // Jest's own guard against hangs cannot interrupt this call.
  });
  return { status, stdout, stderr };
}

export const shell = (line: string) =>
  spawnSync("sh", ["-c", line], { cwd: ROOT, encoding: "utf8" });

/** Runs a -c command on the sample, with the harness in this process. */
export const runOnSample = (command: string, megabytes = 128) =>
  run(shellProgram(command, megabytes), SAMPLE_FILE, 60);

/** The judge with a time limit that no busy machine reaches. A later -t overrides it. */
export const judge = (...flags: string[]) => script("judge", ["-t", "60", ...flags]);

/** A test that needs CPU time or memory, and so is skipped without GNU time. */
export const withMeter = testIf(GNU_TIME);

export const NODE = quote(process.execPath);

/** A shell command that runs the TypeScript file `entry`. */
export function commandFor(entry: string) {
  return `${NODE} ${quote(join(folderWith({ "main.js": compile(entry) }), "main.js"))}`;
}

/** The verdict of each row in the judge's table, by case. */
export function verdicts(stdout: string) {
  const rows = stdout.matchAll(/^(\S+) +[\d-]+ {2}(AC|WA|TLE|MLE|RE|NO ANS) /gm);
  return Object.fromEntries([...rows].map(([, name, verdict]) => [name, verdict]));
}
