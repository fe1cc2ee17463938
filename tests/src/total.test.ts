/** Which of the three sums settles a total, and that each is right when it claims to be. */
import fc from "fast-check";
import { Family, FAMILY_NAMES, generate } from "../../scripts/families";
import { Problem } from "../../scripts/common/problem";
import { bruteForce } from "../../scripts/oracles/brute-force";
import { reference, referenceDamages } from "../../scripts/oracles/reference";
import { roundHalfUp, sumRatios } from "../../scripts/oracles/total";
import { MAX_LEVELS, MAX_VALUE } from "../../src/levels";
import { roundedTotal } from "../../src/total";
import { exactTotal, TOTAL_BITS } from "../../src/total/exact-sum";
import { fineTotal } from "../../src/total/fine-sum";
import { WIDTHS } from "../support/digits";
import { sample } from "../support/files";
import { aroundHalf, PROBLEMS, triangle } from "../support/problems";
import { solve, syntheticTangents, parsedTangents } from "../support/solver";

jest.mock("../../src/total/fine-sum", () => ({
  fineTotal: jest.fn(jest.requireActual("../../src/total/fine-sum").fineTotal),
}));
jest.mock("../../src/total/exact-sum", () => ({
  ...jest.requireActual("../../src/total/exact-sum"),
  exactTotal: jest.fn(jest.requireActual("../../src/total/exact-sum").exactTotal),
}));
beforeEach(() => jest.clearAllMocks());

function lastSum() {
  if (jest.mocked(exactTotal).mock.calls.length > 0) return "exact";
  return jest.mocked(fineTotal).mock.calls.length > 0 ? "fine" : "quick";
}

test.each([
  ["sample-1", "quick"],
  ["extra-large-total", "fine"],
  ["extra-half-from-thirds", "exact"],
  ["extra-closer-than-128-bits", "exact"],
])("%s ends at the %s sum", (name, sum) => {
  expect([`${solve(sample(`${name}.in`))}\n`, lastSum()]).toEqual([sample(`${name}.out`), sum]);
});

test.each<[Family, string]>([
  ["random", "quick"],
  ["huge-total", "fine"],
  ["exact-half", "exact"],
  ["below-half", "exact"],
  ["above-half", "exact"],
  ["long-fractions", "exact"],
])("%s at full size ends at the %s sum", (family, sum) => {
  const problem = generate({ family, n: 1e5, seed: 3 });
  expect([solve(problem), lastSum()]).toEqual([reference(problem), sum]);
});

test("the later sums are right on inputs that would never reach them", () => {
  fc.assert(
    fc.property(fc.oneof(...Object.values(PROBLEMS)), (problem) => {
      const expected = bruteForce(problem);
      const tangents = parsedTangents(problem);
      const { rounded, isSure, sums } = fineTotal(tangents);
      expect(isSure ? [expected] : [expected, expected + 1n]).toContain(rounded);
      expect(exactTotal(tangents, sums, expected)).toBe(expected);
      expect(exactTotal(tangents, sums, expected + 1n)).toBe(expected);
    }),
  );
});

describe("on each side of a half", () => {
  /** Returns the answer from above. */
  function expectBothSides(problem: Problem, more: number) {
    jest.clearAllMocks();
    const sides = Object.values(aroundHalf(problem, more));
    const [lower, upper] = sides.map((side) => roundHalfUp(sumRatios(referenceDamages(side))));
    expect(sides.map(solve)).toEqual([lower, upper]);
    const doubted = jest.mocked(exactTotal).mock.calls.map((call) => call[2]);
    expect(doubted).toEqual([lower + 1n, upper]);
    return upper;
  }

  test("every family, in one run or in many", () => {
    const family = fc.constantFrom(...FAMILY_NAMES);
    const recipes = fc.record({ family, n: fc.integer({ min: 1, max: 1500 }), seed: fc.nat() });
    const check = fc.property(recipes, fc.integer({ min: 5e11, max: 1e12 }), (recipe, d) => {
      expectBothSides({ ...generate(recipe), d }, 3);
    });
    fc.assert(check, { numRuns: 150 });
  });

  test.each([0, 1])("runs with numerators far shorter than denominators, from health %i", (a) => {
    const levels = Array.from({ length: 500 }, (_, i) => ({ a: i ? 0 : a, x: MAX_VALUE - i }));
    expectBothSides({ d: MAX_VALUE, levels }, 3);
  });

  test("a miss of 10^-3000 above 2^53, with 57-bit denominators", () => {
    const { d, levels } = generate({ family: "long-fractions", n: 90_000, seed: 4 });
    const problem = { d, levels: levels.concat(Array(9700).fill({ a: 1e12, x: 1 })) };
    expect(d * 89_000).toBeGreaterThan(2 ** 56);
    expect(expectBothSides(problem, 300)).toBeGreaterThan(2n ** 53n);
  });
});

describe("with d = 0, where a level costs all the health so far over its own x", () => {
  test("the largest total has TOTAL_BITS bits", () => {
    const total = roundedTotal(syntheticTangents(0, MAX_LEVELS, () => [MAX_VALUE, 1]));
    expect(total).toBe(BigInt(MAX_VALUE) * triangle(MAX_LEVELS));
    expect(total.toString(2)).toHaveLength(TOTAL_BITS);
  });

  test.each(WIDTHS)("around a half, in %i-bit digits at n = %i", (_, n) => {
    // The last levels have long denominators, and so fill several runs. Only the very last is not whole.
    const near = n - 300;
    const whole = 10n ** 12n * triangle(near) + triangle(n - 1) - triangle(near) + BigInt(n - 1);
    const results = [-1, 0, 1].map((side) => {
      jest.clearAllMocks();
      const tangents = syntheticTangents(0, n, (i) => [
        i < n - 1 ? 1e12 : 5e11 + side,
        i < near ? 1 : 1e12,
      ]);
      return [roundedTotal(tangents), lastSum()];
    });
    expect(results).toEqual([whole, whole + 1n, whole + 1n].map((total) => [total, "exact"]));
  });
});
