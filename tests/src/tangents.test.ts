/** Each level's tangent against the oracles, and at the edge of what the limbs and the bound allow. */
import fc from "fast-check";
import { formatProblem, Level, Problem } from "../../scripts/common/problem";
import { generate } from "../../scripts/families";
import { seededDraw } from "../../scripts/families/draw";
import { inverse } from "../../scripts/families/modular";
import { bruteForceDamages } from "../../scripts/oracles/brute-force";
import { referenceDamages } from "../../scripts/oracles/reference";
import { MAX_LEVELS } from "../../src/levels";
import { productError, tangentFinder } from "../../src/tangents";
import { SAMPLE } from "../support/files";
import { parseProblem } from "../support/parse";
import { readerOf } from "../support/input";
import { nearlyParallel, PROBLEMS } from "../support/problems";
import { parsedTangents, syntheticTangents } from "../support/solver";

/** The damage of each level as [numerator, denominator], from the starts that src/ chose. */
function chosenDamages(problem: Problem) {
  const { starts } = parsedTangents(problem);
  const sums = [0n];
  for (const { a } of problem.levels) sums.push(sums.at(-1)! + BigInt(a));
  return problem.levels.map(({ x }, i) => [
    sums[i + 1] - sums[starts[i]],
    BigInt(x) + BigInt(i - starts[i]) * BigInt(problem.d),
  ]);
}

const firstDifference = (ours: bigint[][], theirs: bigint[][]) =>
  theirs.findIndex(([p, q], i) => p * ours[i][1] !== q * ours[i][0]);

test("the sample's levels have their published values", () => {
  const damages = chosenDamages(parseProblem(SAMPLE)).map(([p, q]) => Number(p) / Number(q));
  expect(damages.map((y) => y.toFixed(5)).join(" ")).toBe(
    "1.00000 1.33333 1.25000 1.40000 2.28571",
  );
});

test.each(Object.entries(PROBLEMS))(
  "each level's damage is the brute force's: %s",
  (_, problems) => {
    fc.assert(
      fc.property(problems, (problem) => {
        expect(firstDifference(chosenDamages(problem), bruteForceDamages(problem))).toBe(-1);
      }),
    );
  },
);

test("stopping at any level, before the rest is read, changes nothing", () => {
  const sizes = [fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 40 })] as const;
  fc.assert(
    fc.property(PROBLEMS.generated, ...sizes, (problem, headStart, chunk) => {
      const readLevels = readerOf(formatProblem(problem), [chunk]);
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

/** `width` levels that hold `height` health. The stronger come first, so they make one hull edge. */
function edge(width: number, height: bigint): Level[] {
  const [a, stronger] = [Number(height / BigInt(width)), Number(height % BigInt(width))];
  return Array(width)
    .fill({ a, x: 1 })
    .fill({ a: a + 1, x: 1 }, 0, stronger);
}

const startsOf = (d: number, levels: Level[]) =>
  syntheticTangents(d, levels.length, (i) => [levels[i].a, levels[i].x]).starts;

describe("a cross product of 1 between long edges, which a wider limb would lose", () => {
  /** Edges b and c wide, the second just steeper. With x = d = 1, a level's Q is its own point. */
  function edges(b: number, c: number) {
    const e = 987_654_321_988n * BigInt(b) - inverse(BigInt(c), BigInt(b));
    const h = (e * BigInt(c) + 1n) / BigInt(b);
    expect(h * BigInt(b) - e * BigInt(c)).toBe(1n);
    return [edge(b, e), edge(c, h)];
  }

  test.each([499_999, 499_997])("takes the search past an edge %i wide", (b) => {
    const [first, second] = edges(b, MAX_LEVELS - b);
    expect(startsOf(1, first.concat(second)).at(-1)).toBe(b);
  });

  test.each([
    [1, 999_997],
    [333_331, 333_335],
  ])("keeps the vertex between edges %i and %i wide on the hull", (b, c) => {
    // A copy of the first edge ends where the tangent touches that vertex alone.
    const [first, second] = edges(b, c);
    expect(startsOf(1, first.concat(second, first)).at(-1)).toBe(b);
  });
});

describe("after one edge, a level whose two starts differ by the least amount", () => {
  // In the first two, both sums are just past 2^53 and round apart, and so do both products.
  test.each([
    ["3.98u too low", -3.98, 1026, 19_314, 9_007_199_272_296_107n, 933_166_484_998, 2053],
    ["3.98u too high", 3.98, 1026, 18_212, 9_007_199_289_454_933n, 989_631_974_829, 2053],
    ["2^53 + 1 against 2^53", 0, 321, 65, 2n ** 45n, 972_987_428_481, 577],
  ])("where doubles give %s", (_, error, d, b, e, a, x) => {
    const cross = BigInt(a) * BigInt(b) - e;
    const right = (x - d) * Number(e);
    expect((d * Number(cross) - right) / right / 2 ** -53).toBeCloseTo(error, 1);

    const isEndSteeper = BigInt(a) * BigInt(x + b * d) > (e + BigInt(a)) * BigInt(x);
    expect(startsOf(d, [...edge(b, e), { a, x }])[b]).toBe(isEndSteeper ? b : 0);
  });
});

test("a product's loss is exact for factors of all 53 bits", () => {
  const draw = seededDraw(2013);
  for (let round = 0; round < 1000; round++) {
    const [a, b] = [draw(2 ** 52, 2 ** 53 - 1), draw(2 ** 52, 2 ** 53 - 1)];
    expect(BigInt(productError(a, b))).toBe(BigInt(a) * BigInt(b) - BigInt(a * b));
  }
});
