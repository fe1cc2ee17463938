import { Problem } from "../../../../scripts/common/problem";
import { FAMILY_NAMES, generate } from "../../../../scripts/families";
import { referenceExpected } from "../../../../scripts/harness/judging/expected";
import { ROUNDING } from "../../../../scripts/harness/judging/rounding";
import { judgeRun } from "../../../../scripts/harness/judging/verdict";
import { Attempt } from "../../../../scripts/harness/stress/attempt";
import { drawRecipes } from "../../../../scripts/harness/stress/draws";
import { failsAlike } from "../../../../scripts/harness/stress/likeness";
import { shrink } from "../../../../scripts/harness/stress/shrink";
import { hullAnswer, SLIPS } from "../../../wrong/hull";

afterEach(() => jest.restoreAllMocks());

const limits = { seconds: 1, megabytes: Infinity, error: ROUNDING };
const largestIn = ({ d, levels }: Problem) => Math.max(d, ...levels.flatMap(({ a, x }) => [a, x]));

/** What `stress -e 1e-9` ends with for `solve`, on a clock by which a try takes 1 s. */
async function counterexample(solve: (problem: Problem) => string, seed: number, tries: number) {
  function attempt(problem: Problem) {
    const expected = referenceExpected(problem);
    const run = { stdout: solve(problem), stderr: "", status: 0, seconds: 0 };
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
  const stillFails = async (smaller: Problem) => {
    now += 1000;
    const next = attempt(smaller);
    if (failsAlike(first, latest, next, limits)) latest = next;
    return latest === next;
  };
  return shrink(problem, stillFails, tries);
}

describe.each([1, 2, 3])("from seed %i", (seed) => {
  test.each(SLIPS)("a hull that %s ends with small numbers, in 100 tries", async (slip) => {
    const small = await counterexample((problem) => hullAnswer(problem, slip), seed, 100);
    expect(largestIn(small)).toBeLessThan(100);
  });

  test("an overflow keeps the large value that it needs, and no other", async () => {
    const in32Bits = ({ d, levels }: Problem) =>
      hullAnswer({ d, levels: levels.map(({ a, x }) => ({ a: a | 0, x })) });
    const small = await counterexample(in32Bits, seed, Infinity);
    expect(small).toEqual({ d: 1, levels: [{ a: expect.any(Number), x: 1 }] });
    expect(Math.floor(Math.log2(largestIn(small)))).toBe(31);
  });
});

test("shrinking keeps what the failure needs, and no more", async () => {
  const problem = generate({ family: "random", n: 50, seed: 1 });
  const small = await shrink(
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
