/** Inputs at the edge of what the hull's limbs and the search's bound allow. */
import { Level } from "../../scripts/common/problem";
import { seededDraw } from "../../scripts/families/draw";
import { inverse } from "../../scripts/families/modular";
import { MAX_LEVELS } from "../../src/levels";
import { productError } from "../../src/tangents";
import { syntheticTangents } from "../support/solver";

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
