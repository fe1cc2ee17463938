import { formatProblem, Problem } from "../../../../scripts/common/problem";
import { FAMILY_NAMES, generate } from "../../../../scripts/families";
import { referenceExpected } from "../../../../scripts/harness/judging/expected";
import { ROUNDING } from "../../../../scripts/harness/judging/rounding";
import { judgeRun } from "../../../../scripts/harness/judging/verdict";
import { Attempt } from "../../../../scripts/harness/stress/attempt";
import { drawRecipes } from "../../../../scripts/harness/stress/draws";
import { failsAlike } from "../../../../scripts/harness/stress/likeness";
import { shrink } from "../../../../scripts/harness/stress/shrink";
import { runWith } from "../../../support/run";
import { hullAnswer, SLIPS } from "../../../wrong/hull";

afterEach(() => jest.restoreAllMocks());

const limits = { seconds: 1, megabytes: Infinity, error: ROUNDING };
const largestIn = ({ d, levels }: Problem) => Math.max(d, ...levels.flatMap(({ a, x }) => [a, x]));

/** What `stress -e 1e-9` ends with for `solve`, on a clock by which a try takes 1 s. */
async function counterexample(solve: (problem: Problem) => string, seed: number, tries: number) {
  function attempt(problem: Problem) {
    const expected = referenceExpected(problem);
    const run = runWith({ stdout: solve(problem) });
    return { expected, ...judgeRun(run, expected, limits) } as Attempt;
  }
  const recipes = drawRecipes(FAMILY_NAMES, seed);
  let problem;
  do problem = generate(recipes.next().value);
  while (attempt(problem).verdict === "AC");

  let now = 0;
  jest.spyOn(performance, "now").mockImplementation(() => now);
  const first = attempt(problem);
  let latest = first;
  const inputs = [formatProblem(problem)];
  const stillFails = async (smaller: Problem) => {
    inputs.push(formatProblem(smaller));
    now += 1000;
    const next = attempt(smaller);
    if (failsAlike(first, latest, next, limits)) latest = next;
    return latest === next;
  };
  const shrunk = await shrink(problem, stillFails, tries);
  return { ...shrunk, inputs };
}

/** What each slip ends with, from each of the first `seeds` seeds. */
async function counterexamples(seeds: number, tries: number) {
  const all = [];
  for (const slip of SLIPS) {
    for (let seed = 1; seed <= seeds; seed++) {
      all.push(await counterexample((problem) => hullAnswer(problem, slip), seed, tries));
    }
  }
  return all;
}

const countSmall = (all: { problem: Problem }[]) =>
  all.filter(({ problem }) => largestIn(problem) < 1000).length;

test("with the 45 tries of a slow starter, at least 28 of 30 slips end below 1,000", async () => {
  const all = await counterexamples(6, 45);
  expect(countSmall(all)).toBeGreaterThanOrEqual(28);
});

test("with time to finish, 99 of 100 do, with under four levels on average and no input run twice", async () => {
  const all = await counterexamples(20, Infinity);
  expect(countSmall(all)).toBeGreaterThanOrEqual(99);
  for (const { inputs, isCutShort } of all) {
    expect([new Set(inputs).size, isCutShort]).toEqual([inputs.length, false]);
  }
  expect(all.flatMap(({ problem }) => problem.levels).length).toBeLessThan(4 * all.length);
});

test("it is cut short just if an input is left to try", async () => {
  const within = (tries: number) => counterexample((it) => hullAnswer(it, "never pops"), 1, tries);
  const needed = (await within(Infinity)).inputs.length - 1;
  for (const tries of [1, needed - 1, needed]) {
    const { inputs, isCutShort } = await within(tries);
    expect([inputs.length - 1, isCutShort]).toEqual([tries, tries < needed]);
  }
});

test("a fault that needs size is found by halving, and then gets small numbers", async () => {
  const sizes: number[] = [];
  const isTooLong = async ({ levels }: Problem) => {
    sizes.push(levels.length);
    return levels.length > 700;
  };
  const { problem } = await shrink(
    generate({ family: "random", n: 4096, seed: 1 }),
    isTooLong,
    Infinity,
  );
  expect(sizes.slice(0, 12)).toContain(701);
  expect([problem.levels.length, largestIn(problem)]).toEqual([701, 1]);
  expect(sizes.length).toBeLessThanOrEqual(45);
});

describe.each([1, 2, 3])("from seed %i", (seed) => {
  test.each(SLIPS)("a hull that %s ends with small numbers, in 100 tries", async (slip) => {
    const { problem: small } = await counterexample(
      (problem) => hullAnswer(problem, slip),
      seed,
      100,
    );
    expect(largestIn(small)).toBeLessThan(100);
  });

  test("an overflow keeps the large value that it needs, and no other", async () => {
    const in32Bits = ({ d, levels }: Problem) =>
      hullAnswer({ d, levels: levels.map(({ a, x }) => ({ a: a | 0, x })) });
    const { problem: small } = await counterexample(in32Bits, seed, Infinity);
    expect(small).toEqual({ d: 1, levels: [{ a: expect.any(Number), x: 1 }] });
    expect(Math.floor(Math.log2(largestIn(small)))).toBe(31);
  });
});

test("shrinking keeps what the failure needs, and no more", async () => {
  const problem = generate({ family: "random", n: 50, seed: 1 });
  const { problem: small } = await shrink(
    problem,
    async ({ levels }) => levels.length > 1 && levels[1].a > 6,
    Infinity,
  );
  expect(small).toEqual({
    d: 1,
    levels: [
      { a: 1, x: 1 },
      { a: 7, x: 1 },
    ],
  });
});
