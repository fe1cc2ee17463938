import { join } from "node:path";
import { ROOT } from "./common/bundle";
import {
  command,
  errorOption,
  notBlank,
  onlyOption,
  positive,
  runMain,
  seedOption,
} from "./common/cli";
import { Tolerance } from "./common/tolerance";
import { Case, hardCases, pick, subtaskCases } from "./harness/cases/groups";
import { explain } from "./harness/judging/explain";
import { folderCases } from "./harness/cases/folder";
import { runMetered } from "./harness/running/meter";
import { chooseProgram, runsUncappedJava } from "./harness/running/program";
import { announce, heading, noteSilence, Result, row, summary } from "./harness/judging/report";
import { clockSeconds, judgeRun, STATEMENT_LIMITS } from "./harness/judging/verdict";

const PUBLISHED_SAMPLE = "sample-1";
const NO_ANSWER = "is missing or empty, or is a program";
const JAVA_NOTE =
  "note: a JVM sizes its heap by the machine's memory and lets garbage fill it; try java -Xmx64m";

const options = command("judge", "Run the bundle on the groups samples, subtasks and hard.")
  .option("-c, --command <COMMAND>", "judge this shell command instead", notBlank)
  .option("-d, --directory <DIR>", "replay each NAME.in below DIR, with its .ans or .out", notBlank)
  .option("-t, --tle <SECONDS>", "limit on CPU time", positive, STATEMENT_LIMITS.seconds)
  .option("--mle <MB>", "memory limit", positive, STATEMENT_LIMITS.megabytes)
  .addOption(errorOption())
  .addOption(seedOption())
  .addOption(onlyOption())
  .parse()
  .opts<{
    command?: string;
    directory?: string;
    tle: number;
    mle: number;
    error?: Tolerance;
    seed: number;
    only?: string[];
  }>();

function allCases(): Case[] {
  const { directory, seed } = options;
  if (directory) return folderCases(directory, "folder");
  const samples = folderCases(join(ROOT, "samples"), "samples");
  const rank = ({ name }: Case): number => (name === PUBLISHED_SAMPLE ? 0 : 1);
  samples.sort((a, b) => rank(a) - rank(b));
  return [...samples, ...subtaskCases(seed), ...hardCases(seed)];
}

runMain(async () => {
  const cases = pick(allCases(), options.only);
  if (cases.length === 0) {
    console.error(`error: no cases, as ${options.directory} holds no NAME.in file`);
    return false;
  }
  const program = chooseProgram(options.command, options.mle);
  const limits = { seconds: options.tle, megabytes: options.mle, error: options.error };
  const width = Math.max("case".length, ...cases.map(({ name }) => name.length));

  const results: Result[] = [];
  for (const testCase of cases) {
    const { name, origin } = testCase;
    const { file, n, expected } = testCase.load();
    let result: Result = { ...testCase, n };
    let details = [`  ${name}.out or ${name}.ans ${NO_ANSWER}`, `  input:    ${origin}`];
    if (expected) {
      const run = await runMetered(program, file, clockSeconds(limits));
      const judgement = judgeRun(run, expected, limits);
      result = { ...result, ...judgement };
      details = explain(judgement, expected, origin);
    }
    // Only after a run, so that a command that cannot start prints its error alone.
    if (results.length === 0) {
      announce(program, limits);
      console.log(heading(width));
    }
    console.log([row(width, result), ...details].join("\n"));
    results.push(result);
  }
  const hasMle = results.some(({ verdict }) => verdict === "MLE");
  if (hasMle && runsUncappedJava(program)) console.error(JAVA_NOTE);
  noteSilence(results.map(({ run }) => run));
  console.log(`\n${summary(results, limits)}`);
  return results.every(({ verdict }) => verdict === "AC");
});
