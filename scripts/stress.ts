import { Option } from "commander";
import { join } from "node:path";
import {
  command,
  errorOption,
  integer,
  notBlank,
  positive,
  runMain,
  seedOption,
} from "./common/cli";
import { Tolerance } from "./common/tolerance";
import { Family, FAMILY_NAMES, genCommand, generate, Recipe } from "./families";
import { seededDraw } from "./families/draw";
import { explain } from "./harness/judging/explain";
import { saveCase } from "./harness/cases/folder";
import { runMetered } from "./harness/running/meter";
import { chooseProgram, Program, quote } from "./harness/running/program";
import { announce, noteSilence, roundingLines } from "./harness/judging/report";
import { scratchFile } from "./harness/running/scratch";
import { shrink } from "./harness/cases/shrink";
import {
  clockSeconds,
  Expected,
  Judgement,
  judgeRun,
  STATEMENT_LIMITS,
} from "./harness/judging/verdict";
import { bruteForce, bruteForceDamages } from "./oracles/brute-force";
import { formatProblem, Problem } from "./common/problem";
import { totalOf } from "./oracles/total";

const DEFAULT_CASES = 300;
const PROGRESS_EVERY = 25;
const SHRINK_SECONDS = 10;

const options = command("stress", "Compare the bundle with the brute force on small cases.")
  .option("-c, --command <COMMAND>", "test this shell command instead", notBlank)
  .option(
    "--cases <N>",
    `stop after N cases (${DEFAULT_CASES} if no bound is given)`,
    integer(1, 1e9),
  )
  .option("--seconds <SECONDS>", "stop after this long", positive)
  .option("-t, --tle <SECONDS>", "limit on CPU time for one case", positive, 5)
  .option("-d, --directory <DIR>", "where to save a failing case", notBlank, "counterexamples")
  .addOption(errorOption())
  .addOption(seedOption())
  .addOption(new Option("--only <FAMILY...>", "draw from just these").choices(FAMILY_NAMES))
  .parse()
  .opts<{
    command?: string;
    cases?: number;
    seconds?: number;
    tle: number;
    directory: string;
    error?: Tolerance;
    seed: number;
    only?: Family[];
  }>();

const limits = { seconds: options.tle, megabytes: Infinity, error: options.error };

interface Attempt extends Judgement {
  input: string;
  expected: Expected;
}

async function attempt(program: Program, problem: Problem): Promise<Attempt> {
  const input = formatProblem(problem);
  const answer = String(bruteForce(problem));
  const expected = { answer, total: () => totalOf(bruteForceDamages(problem)) };
  const run = await runMetered(program, scratchFile("stress.in", input), clockSeconds(limits));
  return { input, expected, ...judgeRun(run, expected, limits) };
}

/** Whether `next` shows the same fault. A bug must not shrink to rounding, nor look like it. */
function failsAlike(failure: Attempt, next: Attempt): boolean {
  if (next.verdict !== failure.verdict) return false;
  if (next.miss?.isRounding !== failure.miss?.isRounding) return false;
  return Boolean(next.miss?.isRounding || failure.miss?.isTie || !next.miss?.isTie);
}

function replayCommand(name: string): string {
  const { directory, command, tle, error } = options;
  const flags = { "-d": directory, "-c": command, "-t": String(tle), "-e": error?.text };
  const words = Object.entries(flags).flatMap(([flag, value]) => (value ? [flag, value] : []));
  return `npm run judge -- ${[...words, "--only", name].map(quote).join(" ")}`;
}

async function reportFailure(program: Program, recipe: Recipe, failure: Attempt): Promise<void> {
  console.log(`${failure.verdict} on: ${genCommand(recipe)}\nshrinking...`);
  const stillFails = async (problem: Problem): Promise<boolean> => {
    const next = await attempt(program, problem);
    if (failsAlike(failure, next)) failure = next;
    return failure === next;
  };
  const { levels } = await shrink(generate(recipe), stillFails, SHRINK_SECONDS);
  const { verdict, input, expected, run } = failure;
  console.log([`${verdict} with n = ${levels.length}`, ...explain(failure, expected)].join("\n"));
  console.log(`input:\n${input}`);
  for (const line of roundingLines([failure], limits)) console.log(line);
  noteSilence([run]);
  const name = saveCase(options.directory, recipe.family, input, expected.answer);
  console.log(`saved:  ${join(options.directory, name)}.in\nreplay: ${replayCommand(name)}`);
}

runMain(async () => {
  const program = chooseProgram(options.command, STATEMENT_LIMITS.megabytes);
  const draw = seededDraw(options.seed);
  const families = options.only ?? FAMILY_NAMES;
  const cases = options.cases ?? (options.seconds ? Infinity : DEFAULT_CASES);
  const deadline = performance.now() + (options.seconds ?? Infinity) * 1000;
  let passed = 0;
  do {
    if (passed > 0 && passed % PROGRESS_EVERY === 0) console.log(`${passed} cases agree so far`);
    const family = families[passed % families.length];
    const recipe = { family, n: draw(1, 2 ** draw(2, 6)), seed: draw(0, 2 ** 32 - 1) };
    const outcome = await attempt(program, generate(recipe));
    if (passed === 0) announce(program, limits);
    if (outcome.verdict !== "AC") {
      await reportFailure(program, recipe, outcome);
      return false;
    }
  } while (++passed < cases && performance.now() < deadline);
  console.log(`all ${passed} cases agree with the brute force (seed ${options.seed})`);
  return true;
});
