import fc from "fast-check";
import { generate } from "../../scripts/families";
import { bruteForce, bruteForceDamages } from "../../scripts/oracles/brute-force";
import { formatProblem, parseProblem } from "../../scripts/common/problem";
import { referenceDamages } from "../../scripts/oracles/reference";
import { tangentFinder } from "../../src/tangents";
import { SAMPLE, SAMPLE_NAMES, sample } from "../support/files";
import { nearlyParallel, PROBLEMS } from "../support/problems";
import { chosenDamages, readerOf, solve, parsedTangents } from "../support/solver";

const firstDifference = (ours: bigint[][], theirs: bigint[][]) =>
  theirs.findIndex(([p, q], i) => p * ours[i][1] !== q * ours[i][0]);

test("the sample's levels have their published values", () => {
  const damages = chosenDamages(parseProblem(SAMPLE)!).map(([p, q]) => Number(p) / Number(q));
  expect(damages.map((y) => y.toFixed(5)).join(" ")).toBe(
    "1.00000 1.33333 1.25000 1.40000 2.28571",
  );
});

test.each(SAMPLE_NAMES)("samples/%s", (name) => {
  expect(`${solve(sample(`${name}.in`))}\n`).toBe(sample(`${name}.out`));
});

test("no levels cost nothing", () => {
  expect(solve("0 5\n")).toBe(0n);
});

describe.each(Object.entries(PROBLEMS))("against the brute force: %s", (_, problems) => {
  test("each level's damage", () => {
    fc.assert(
      fc.property(problems, (problem) => {
        expect(firstDifference(chosenDamages(problem), bruteForceDamages(problem))).toBe(-1);
      }),
    );
  });

  test("the total", () => {
    fc.assert(fc.property(problems, (problem) => solve(problem) === bruteForce(problem)));
  });
});

test("solving the first levels before the rest is read changes nothing", () => {
  const sizes = [fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 40 })] as const;
  fc.assert(
    fc.property(PROBLEMS.generated, ...sizes, (problem, headStart, chunk) => {
      const readLevels = readerOf(formatProblem(problem), chunk);
      const findTangents = tangentFinder(readLevels(headStart).levels);
      findTangents(headStart);
      readLevels();
      expect(findTangents()).toEqual(parsedTangents(problem));
    }),
  );
});

// A wrong tangent here moves the total too little to show in the answer.
test.each(["nearly-collinear", "near-ties", "full-hull", "pops"] as const)(
  "each level's damage is exact at full size: %s",
  (family) => {
    const problem = generate({ family, n: 1e5, seed: 2 });
    expect(firstDifference(chosenDamages(problem), referenceDamages(problem))).toBe(-1);
  },
);

test.each([1e7, 9_999_991, 12_345])(
  "each level's damage is exact among nearly parallel edges, with d = %i",
  (d) => {
    const problem = nearlyParallel(d, 40_000);
    expect(firstDifference(chosenDamages(problem), referenceDamages(problem))).toBe(-1);
  },
);
