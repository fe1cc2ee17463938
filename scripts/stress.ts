import { command, integer, notBlank, positive, runMain, seedOption } from "./cli";
import { FAMILY_NAMES, genCommand, generate, Recipe } from "./families";
import { seededDraw } from "./families/draw";
import { saveCase } from "./harness/folder";
import { runMetered } from "./harness/meter";
import { chooseProgram, Program, quote } from "./harness/program";
import { announce, noteSilence } from "./harness/report";
import { Run } from "./harness/run";
import { scratchFile } from "./harness/scratch";
import { shrink } from "./harness/shrink";
import { clockSeconds, explain, STATEMENT_LIMITS, Verdict, verdictOf } from "./harness/verdict";
import { bruteForce } from "./oracles/brute-force";
import { formatProblem, Problem } from "./oracles/problem";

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
  .addOption(seedOption())
  .parse()
  .opts<{
    command?: string;
    cases?: number;
    seconds?: number;
    tle: number;
    directory: string;
    seed: number;
  }>();

const limits = { seconds: options.tle, megabytes: Infinity };

interface Attempt {
  input: string;
  expected: string;
  result: Run;
  verdict: Verdict;
}

async function attempt(program: Program, problem: Problem): Promise<Attempt> {
  const input = formatProblem(problem);
  const expected = `${bruteForce(problem)}\n`;
  const result = await runMetered(program, scratchFile("stress.in", input), clockSeconds(limits));
  const verdict = verdictOf(result, expected, limits);
  return { input, expected, result, verdict };
}

async function reportFailure(program: Program, recipe: Recipe, failure: Attempt): Promise<void> {
  console.log(`${failure.verdict} on: ${genCommand(recipe)}\nshrinking...`);
  const failsAlike = async (problem: Problem): Promise<boolean> => {
    const next = await attempt(program, problem);
    if (next.verdict === failure.verdict) failure = next;
    return failure === next;
  };
  const { levels } = await shrink(generate(recipe), failsAlike, SHRINK_SECONDS);
  console.log(
    `${failure.verdict} with n = ${levels.length}\n${explain(failure.result, failure.expected)}`,
  );
  console.log(
    `saved:  ${saveCase(options.directory, recipe.family, failure.input, failure.expected)}`,
  );
  noteSilence([failure.result]);
  const flag = options.command ? ` -c ${quote(options.command)}` : "";
  console.log(`replay: npm run judge -- -d ${quote(options.directory)}${flag}`);
}

runMain(async () => {
  const program = chooseProgram(options.command, STATEMENT_LIMITS.megabytes);
  const draw = seededDraw(options.seed);
  const cases = options.cases ?? (options.seconds ? Infinity : DEFAULT_CASES);
  const deadline = performance.now() + (options.seconds ?? Infinity) * 1000;
  let passed = 0;
  do {
    if (passed > 0 && passed % PROGRESS_EVERY === 0) console.log(`${passed} cases agree so far`);
    const family = FAMILY_NAMES[passed % FAMILY_NAMES.length];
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
