/** Merged runs against BigInt. */
import fc from "fast-check";
import { seededDraw } from "../../../scripts/families/draw";
import { sumRatios } from "../../../scripts/oracles/total";
import { mergeRuns, paddedLength, RUN } from "../../../src/total/exact-merge";
import { chooseDigits } from "../../../src/total/exact-sum";
import { agree, fractionAt, isBelowQuarter, WIDTHS } from "../../support/digits";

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
