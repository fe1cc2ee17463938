import { Option } from "commander";
import { isDeepStrictEqual } from "node:util";
import {
  command,
  errorOption,
  integer,
  notBlank,
  oneProgram,
  positive,
  runMain,
  seedOption,
} from "./common/cli";
import { npmCommand } from "./common/npm";
import { MAX_N, Problem } from "./common/problem";
import { Tolerance } from "./common/tolerance";
import { quote } from "./common/quote";
import { Family, FAMILY_NAMES, genCommand, generate, Recipe } from "./families";
import { excerpt } from "./harness/judging/excerpt";
import { explain } from "./harness/judging/explain";
import { opening, programLines } from "./harness/judging/opening";
import { isNoisyPass, roundingLines, stderrLine } from "./harness/judging/report";
import { StdinWatch } from "./harness/judging/stdin-watch";
import { STATEMENT_LIMITS } from "./harness/judging/verdict";
import { chooseProgram, Program } from "./harness/running/program";
import { Run } from "./harness/running/run";
import { Attempt, attempt } from "./harness/stress/attempt";
import { drawRecipes, SMALL_N } from "./harness/stress/draws";
import { failsAlike } from "./harness/stress/likeness";
import { assertFolderOrNew, saveCase } from "./harness/stress/save";
import { shrink } from "./harness/stress/shrink";

const DEFAULT_CASES = 300;
const PROGRESS_EVERY = 25;
const SHRINK_SECONDS = 10;
const CUT_SHORT_NOTE = `note: shrinking ran out of its ${SHRINK_SECONDS} s, so a smaller failing input may exist`;
/** Shrinking may try only totals up to 1, on which a program that rounds up always prints 1. */
const UNLIKE_INPUT: Problem = { d: 1, levels: [{ a: 1000, x: 1 }] };

const about = "Compare the bundle with exact answers on random cases.";
const options = command("stress", about, ["command"])
  .option("-c, --command <COMMAND>", "test this shell command instead", oneProgram)
  .option(
    "--cases <N>",
    `stop after N cases (${DEFAULT_CASES} if no bound is given)`,
    integer(1, 1e9),
  )
  .option(
    "-n, --n <N>",
    `draw up to N levels, N among the first (${SMALL_N} at most without it)`,
    integer(1, MAX_N),
  )
  .option("--seconds <SECONDS>", "stop after this long", positive)
  .option("-t, --tle <SECONDS>", "limit on CPU time for one case", positive, 5)
  .option(
    "-d, --directory <DIR>",
    "the folder to save a failing case in",
    notBlank,
    "counterexamples",
  )
  .addOption(errorOption())
  .addOption(seedOption())
  .addOption(new Option("--only <FAMILY...>", "draw from just these").choices(FAMILY_NAMES))
  .parse()
  .opts<{
    command?: string;
    cases?: number;
    n?: number;
    seconds?: number;
    tle: number;
    directory: string;
    error?: Tolerance;
    seed: number;
    only?: Family[];
  }>();

const limits = { seconds: options.tle, megabytes: Infinity, error: options.error };
const watch = options.command ? new StdinWatch() : undefined;

async function watchedAttempt(program: Program, problem: Problem): Promise<Attempt> {
  const outcome = await attempt(program, problem, limits);
  watch?.record(outcome, outcome.expected);
  return outcome;
}

/** The line ignores the saved answer, so it still holds once the input is edited. */
function replayCommand(inputFile: string): string {
  const { command, tle, error } = options;
  const flags = { "-d": inputFile, "-c": command, "-t": String(tle), "-e": error?.text };
  const words = Object.entries(flags).flatMap(([flag, value]) => (value ? [flag, value] : []));
  return npmCommand(`run judge -- ${words.map(quote).join(" ")} --ignore-answers`);
}

async function reportFailure(program: Program, recipe: Recipe, first: Attempt): Promise<void> {
  console.log(`${first.verdict} on: ${genCommand(recipe)}\nshrinking...`);
  let failure = first;
  let hasTriedUnlike = false;
  const stillFails = async (problem: Problem): Promise<boolean> => {
    hasTriedUnlike ||= isDeepStrictEqual(problem, UNLIKE_INPUT);
    const next = await watchedAttempt(program, problem);
    if (failsAlike(first, failure, next, limits)) failure = next;
    return failure === next;
  };
  const { problem, isCutShort } = await shrink(generate(recipe), stillFails, SHRINK_SECONDS);
  const { levels } = problem;
  const { verdict, input, expected } = failure;
  console.log(
    [`${verdict} with n = ${levels.length}`, ...explain(failure, { expected })].join("\n"),
  );
  const shown = levels.length > SMALL_N ? `${excerpt(input, 10, 5).join("\n")}\n` : input;
  console.log(`input:\n${shown}`);
  for (const line of roundingLines([failure], limits)) console.log(line);
  if (isCutShort) console.error(CUT_SHORT_NOTE);
  watch?.noteIfHung(failure.run, levels.length);
  if (watch?.alwaysPrintedOneText() && !hasTriedUnlike) await watchedAttempt(program, UNLIKE_INPUT);
  watch?.noteIfConstant();
  const inputFile = saveCase(options.directory, recipe.family, input, expected.answer);
  console.log(`saved:  ${inputFile}\nreplay: ${replayCommand(inputFile)}`);
}

runMain(async () => {
  assertFolderOrNew(options.directory);
  const program = chooseProgram(options.command, STATEMENT_LIMITS.megabytes);
  const withOpening = opening(programLines(program, limits));
  const cases = options.cases ?? (options.seconds ? Infinity : DEFAULT_CASES);
  const deadline = performance.now() + (options.seconds ?? Infinity) * 1000;
  const oracles = new Set<string>();
  let [passed, smallest, largest] = [0, Infinity, 0];
  let noisy: { count: number; name: string; run: Run } | undefined;
  let failure: [Recipe, Attempt] | undefined;

  for (const recipe of drawRecipes(options.only ?? FAMILY_NAMES, options.seed, options.n)) {
    const outcome = await withOpening(watchedAttempt(program, generate(recipe)));
    if (outcome.verdict !== "AC") {
      failure = [recipe, outcome];
      break;
    }
    oracles.add(outcome.oracle);
    [smallest, largest] = [Math.min(smallest, recipe.n), Math.max(largest, recipe.n)];
    if (isNoisyPass(outcome)) {
      noisy ??= { count: 0, name: `"${genCommand(recipe)}"`, run: outcome.run };
      noisy.count++;
    }
    if (++passed >= cases || performance.now() >= deadline) break;
    if (passed % PROGRESS_EVERY === 0) console.log(`${passed} cases agree so far`);
  }

  if (noisy) console.log(stderrLine(noisy.count, noisy.name, noisy.run));
  if (failure) {
    await reportFailure(program, ...failure);
    return false;
  }
  const checkers = [...oracles].sort().join(" and ");
  console.log(`all ${passed} cases agree with ${checkers} (seed ${options.seed})`);
  const advice = (options.n ?? 0) < MAX_N ? `; --n ${MAX_N} finds bugs that need size` : "";
  console.log(`sizes:       ${smallest} to ${largest} levels${advice}`);
  return true;
});
