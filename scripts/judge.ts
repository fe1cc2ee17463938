import { join } from "node:path";
import { command, oneProgram, parseWithCaseFlags, positive, runMain } from "./common/cli";
import { heedSignals } from "./common/signals";
import { ROOT } from "./common/paths";
import { Case, LoadOptions } from "./harness/cases/case";
import { chooseCases } from "./harness/cases/choose";
import { hardCases, subtaskCases } from "./harness/cases/groups";
import { folderCases } from "./harness/cases/stored";
import { detail, explain } from "./harness/judging/explain";
import { failsTheRun } from "./harness/judging/flaws";
import { runMetered } from "./harness/running/meter";
import { chooseProgram, runsUncappedJava } from "./harness/running/program";
import { opening, programLines } from "./harness/judging/opening";
import { heading, Result, row, summary } from "./harness/judging/report";
import { StdinWatch } from "./harness/judging/stdin-watch";
import { clockSeconds, judgeRun, STATEMENT_LIMITS } from "./harness/judging/verdict";

const PUBLISHED_SAMPLE = "sample-1";
const JAVA_NOTE =
  "note: a JVM sizes its heap by the machine's memory and lets garbage fill it; try java -Xmx64m";

const about = "Run the bundle on the groups samples, subtasks and hard, or on -d.";
const cli = command("judge", about, ["command", "directory"])
  .option("-c, --command <COMMAND>", "judge this shell command instead", oneProgram)
  .option("-t, --tle <SECONDS>", "limit on CPU time", positive, STATEMENT_LIMITS.seconds)
  .option("--mle <MB>", "memory limit", positive, STATEMENT_LIMITS.megabytes)
  .option("--ignore-answers", "let the reference answer every input, and use no .ans or .out");
const options = parseWithCaseFlags<{ command?: string; tle: number; mle: number } & LoadOptions>(
  cli,
);

function ourCases(seed: number): Case[] {
  const samples = folderCases(join(ROOT, "samples"), "samples");
  const rank = ({ name }: Case): number => (name === PUBLISHED_SAMPLE ? 0 : 1);
  samples.sort((a, b) => rank(a) - rank(b));
  return [...samples, ...subtaskCases(seed), ...hardCases(seed)];
}

runMain(async () => {
  const { cases, hasEmptyFolder } = chooseCases(options, ourCases);
  if (cases.length === 0) return false;
  const program = chooseProgram(options.command, options.mle);
  const limits = { seconds: options.tle, megabytes: options.mle, error: options.error };
  const width = Math.max("case".length, ...cases.map(({ name }) => name.length));
  const withOpening = opening([...programLines(program, limits), heading(width)]);

  const watch = options.command ? new StdinWatch() : undefined;
  const results: Result[] = [];
  for (const testCase of cases) {
    const { file, n, expected, notes = [], notAscii, flaw } = testCase.load(options);
    // A case with no answer runs no program, so nothing else would let Ctrl-C in.
    await heedSignals();
    const run = await withOpening(expected && runMetered(program, file, clockSeconds(limits)));
    const judgement = run && judgeRun(run, expected!, limits);
    const details = judgement
      ? [...explain(judgement, { expected, origin: testCase.origin, notAscii }), ...notes]
      : [...notes, detail("input", testCase.origin)];
    const result = { ...testCase, n, flaw, ...judgement };
    console.log([row(width, result), ...details].join("\n"));
    if (judgement) {
      watch?.record(judgement, expected);
      watch?.noteIfHung(judgement.run, n);
    }
    results.push(result);
  }
  const hasMle = results.some(({ verdict }) => verdict === "MLE");
  if (hasMle && runsUncappedJava(program)) console.error(JAVA_NOTE);
  watch?.noteIfConstant();
  console.log(`\n${summary(results, limits)}`);
  return (
    !hasEmptyFolder && results.every(({ verdict, flaw }) => verdict === "AC" && !failsTheRun(flaw))
  );
});
