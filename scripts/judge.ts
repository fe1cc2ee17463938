import { join } from "node:path";
import { ROOT } from "./bundle";
import { command, notBlank, onlyOption, positive, runMain, seedOption } from "./cli";
import { Case, hardCases, pick, subtaskCases } from "./harness/cases";
import { folderCases } from "./harness/folder";
import { runMetered } from "./harness/meter";
import { chooseProgram } from "./harness/program";
import { announce, heading, noteSilence, Result, row, summary } from "./harness/report";
import { clockSeconds, explain, STATEMENT_LIMITS, verdictOf } from "./harness/verdict";

const options = command("judge", "Run the bundle on the groups samples, subtasks and hard.")
  .option("-c, --command <COMMAND>", "judge this shell command instead", notBlank)
  .option("-d, --directory <DIR>", "replay just DIR's NAME.in with NAME.out or NAME.ans", notBlank)
  .option("-t, --tle <SECONDS>", "limit on CPU time", positive, STATEMENT_LIMITS.seconds)
  .option("--mle <MB>", "memory limit", positive, STATEMENT_LIMITS.megabytes)
  .addOption(seedOption())
  .addOption(onlyOption())
  .parse()
  .opts<{
    command?: string;
    directory?: string;
    tle: number;
    mle: number;
    seed: number;
    only?: string[];
  }>();

function allCases(): Case[] {
  const { directory, seed } = options;
  if (directory) return folderCases(directory, "folder");
  const samples = folderCases(join(ROOT, "samples"), "samples");
  return [...samples, ...subtaskCases(seed), ...hardCases(seed)];
}

runMain(async () => {
  const cases = pick(allCases(), options.only);
  if (cases.length === 0) {
    console.error(`error: no cases, as ${options.directory} holds no NAME.in file`);
    return false;
  }
  const program = chooseProgram(options.command, options.mle);
  const limits = { seconds: options.tle, megabytes: options.mle };
  const width = Math.max("case".length, ...cases.map(({ name }) => name.length));

  const results: Result[] = [];
  for (const testCase of cases) {
    const { file, n, expected } = testCase.load();
    const result: Result = { ...testCase, n };
    let failure = `  ${testCase.name}.out or ${testCase.name}.ans is missing or empty`;
    if (expected !== undefined) {
      result.run = await runMetered(program, file, clockSeconds(limits));
      result.verdict = verdictOf(result.run, expected, limits);
      failure = explain(result.run, expected);
    }
    // Only after a run, so that a command that cannot start prints its error alone.
    if (results.length === 0) {
      announce(program, limits);
      console.log(heading(width));
    }
    console.log(row(width, result));
    if (result.verdict !== "AC") console.log(`${failure}\n  input:    ${testCase.origin}`);
    results.push(result);
  }
  noteSilence(results.map(({ run }) => run));
  console.log(`\n${summary(results, limits)}`);
  return results.every(({ verdict }) => verdict === "AC");
});
