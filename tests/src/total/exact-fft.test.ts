/** The transform against BigInt, and what its rounding bound rests on. */
import { fractionAdder, ROOT_BOUND, rootTable, roundingBound } from "../../../src/total/exact-fft";
import { paddedLength } from "../../../src/total/exact-merge";
import { chooseDigits } from "../../../src/total/exact-sum";
import { agree, valueOf, WIDTHS } from "../../support/digits";

test("every root of the longest transform is within its bound", () => {
  const [BITS, ONE] = [96n, 1n << 96n];
  const times = ([a, b]: bigint[], [c, d]: bigint[]) => [
    (a * c - b * d) >> BITS,
    (a * d + b * c) >> BITS,
  ];
  const squareRoot = (value: bigint) => {
    let root = ONE;
    for (let step = 0; step < 9; step++) root = (root + (value << BITS) / root) / 2n;
    return root;
  };
  // turns[j] is at the angle π / 2^(j + 1), by the half-angle formulas.
  const turns = [[0n, ONE]];
  while (turns.length < 23) {
    const [cos, sin] = turns.at(-1)!;
    const next = squareRoot((ONE + cos) / 2n);
    turns.push([next, (sin << BITS) / (2n * next)]);
  }

  const roots = rootTable(2 ** 22);
  const [toBig, toNumber] = [BigInt, Number];
  const error = (at: number, exact: bigint) => toNumber(toBig(roots[at] * 2 ** 96) - exact);
  let [checked, worst] = [0, 0];
  /** Bit j of a node, below its leading one, turns its root by turns[j]. */
  function check(node: number, root: bigint[], bits: number) {
    checked++;
    worst = Math.max(worst, Math.hypot(error(2 * node, root[0]), error(2 * node + 1, root[1])));
    for (let bit = 0; bit < bits; bit++) check(node + (1 << bit), times(root, turns[bit]), bit);
  }
  for (let depth = 0; depth < 22; depth++) check(1 << depth, turns[depth + 1], depth);
  expect(checked).toBe(2 ** 22 - 1);
  expect(worst / 2 ** (96 - 53)).toBeLessThan(ROOT_BOUND / 2);
});

describe("the largest digits", () => {
  const SIGNS: Record<string, (index: number, points: number) => number> = {
    // This gives the largest coefficients, and the others put all weight on a few points.
    alike: () => -1,
    alternating: (index) => (index % 2 ? -1 : 1),
    "in step with a root": (index, points) =>
      Math.cos((Math.PI * index * (4 * 12_345 + 1)) / (2 * points)) < 0 ? -1 : 1,
  };

  test.each(WIDTHS.flatMap((size) => Object.keys(SIGNS).map((signs) => [...size, signs] as const)))(
    "of %i bits, in the longest transform for %i levels, with signs %s",
    (bits, count, signs) => {
      const { mostRuns } = chooseDigits(count);
      const [points, largest] = [paddedLength(mostRuns) / 2, 1 << (bits - 1)];
      const { data, addFractions } = fractionAdder(points);
      const digit = (index: number) => largest * SIGNS[signs](index, points);
      for (let at = 0; at < 8 * points; at += 2) data[at] = digit(at >> 3);
      addFractions(points);

      let worst = 0;
      const sum = [0, 2].map((offset) =>
        valueOf(2 * points, bits, (index) => {
          const value = data[4 * (index % points) + offset + (index < points ? 0 : 1)] / points;
          worst = Math.max(worst, Math.abs(value - Math.round(value)));
          return Math.round(value);
        }),
      );
      const square = valueOf(points, bits, digit) ** 2n;
      expect(agree(sum, [2n * square, square])).toEqual([true, true]);
      expect(worst).toBeLessThan(roundingBound(points, largest));
    },
  );
});
