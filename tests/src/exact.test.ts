/** The exact sum's long arithmetic against BigInt, and what its rounding bound rests on. */
import fc from "fast-check";
import { seededDraw } from "../../scripts/families/draw";
import { sumRatios } from "../../scripts/oracles/total";
import { fractionAdder, ROOT_BOUND, rootTable, roundingBound } from "../../src/total/exact-fft";
import { mergeRuns, paddedLength, RUN } from "../../src/total/exact-merge";
import { chooseDigits } from "../../src/total/exact-sum";
import { agree, fractionAt, isBelowQuarter, valueOf, WIDTHS } from "../support/digits";

test.each([
  [1, 15, 64],
  [1e5, 13, 2 ** 18],
  [1e6, 10, 2 ** 22],
])("%i levels get digits of %i bits, and at most %i points", (count, bits, points) => {
  const chosen = chooseDigits(count);
  expect([chosen.bits, paddedLength(chosen.mostRuns) / 2]).toEqual([bits, points]);
});

test("the tests of each width cover 15 bits down to 10", () => {
  expect(WIDTHS.map(([bits]) => bits)).toEqual([15, 14, 13, 12, 11, 10]);
});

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

describe("merging", () => {
  /** Runs of any digits but a leading 0. `edit` may change them before they are added. */
  function expectSum(runs: number, bits: number, seed: number, edit?: (d: Int16Array) => void) {
    const [draw, largest] = [seededDraw(seed), 1 << (bits - 1)];
    const digits = new Int16Array(2 * paddedLength(runs));
    for (let at = 0; at < 2 * RUN * runs; at++) {
      if ((at >> 1) % RUN < RUN - 1) digits[at] = draw(-largest, largest - 1);
    }
    edit?.(digits);
    const fraction = (from: number, length: number) => fractionAt(digits, bits, from, length);
    const expected = sumRatios(Array.from({ length: runs }, (_, run) => fraction(run * RUN, RUN)));

    mergeRuns(digits, runs, bits);
    expect(agree(fraction(0, RUN * runs), expected)).toEqual([true, true]);
    expect(digits.every((digit) => Math.abs(digit) <= largest)).toBe(true);
    return expected;
  }

  test("any runs, at any width", () => {
    const sizes = [fc.integer({ min: 1, max: 40 }), fc.integer({ min: 10, max: 15 })] as const;
    const check = fc.property(...sizes, fc.nat(), (...recipe) => void expectSum(...recipe));
    fc.assert(check, { seed: 2013, numRuns: 200 });
  });

  test.each([2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048])("%i runs, and one off", (runs) => {
    for (const count of [runs - 1, runs, runs + 1]) expectSum(count, 13, count);
  });

  test.each([1, -1])("runs just below the quarter give a sum below it, with sign %i", (sign) => {
    // The largest digits, all alike, also give the first merges their largest carries.
    const [bits, count] = WIDTHS[0];
    const runs = chooseDigits(count).mostRuns;
    const sum = expectSum(runs, bits, 1, (digits) => {
      for (let at = 0; at < 2 * RUN * runs; at++) {
        const isLeading = (at >> 1) % RUN === RUN - 1;
        digits[at] = sign * (isLeading ? 1 << (bits - 2) : -1 << (bits - 1));
      }
    });
    expect(sum.map((value) => isBelowQuarter(value, bits, RUN * runs))).toEqual([true, true]);
  });

  test.each([
    ["zero", 0],
    ["negative", 1],
  ])("to a %s numerator", (_, less) => {
    // Each odd run takes back the one before it, and all denominators are positive.
    const [top] = expectSum(6, 13, 1, (digits) => {
      for (let from = 0; from < 12 * RUN; from += 4 * RUN) {
        digits[from + 2 * RUN - 1] = 1;
        for (let at = from; at < from + 2 * RUN; at++) {
          digits[at + 2 * RUN] = at % 2 ? digits[at] : -digits[at];
        }
      }
      digits[0] -= less;
    });
    expect([top === 0n, top < 0n]).toEqual([less === 0, less === 1]);
  });
});
