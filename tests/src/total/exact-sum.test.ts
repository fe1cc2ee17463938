/** The digits that the exact sum chooses, and its runs as they stand before they are merged. */
import { seededDraw } from "../../../scripts/families/draw";
import { Ratio, sumRatios } from "../../../scripts/oracles/total";
import { MAX_VALUE } from "../../../src/levels";
import { Tangents } from "../../../src/tangents";
import { mergeRuns, paddedLength, RUN } from "../../../src/total/exact-merge";
import { chooseDigits, exactTotal } from "../../../src/total/exact-sum";
import { fineTotal } from "../../../src/total/fine-sum";
import { agree, fractionAt, isBelowQuarter, WIDTHS } from "../../support/digits";
import { LOW_BITS_SET } from "../../support/problems";
import { syntheticTangents } from "../../support/solver";

jest.mock("../../../src/total/exact-merge", () => ({
  ...jest.requireActual("../../../src/total/exact-merge"),
  mergeRuns: jest.fn(),
}));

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

function fillRuns(tangents: Tangents) {
  const { rounded, sums } = fineTotal(tangents);
  exactTotal(tangents, sums, rounded);
  const [digits, runs] = jest.mocked(mergeRuns).mock.calls.pop()!;
  return { digits, runs, upper: rounded };
}

describe.each(WIDTHS)("in %i-bit digits at n = %i", (bits, n) => {
  test("the longest healths and distances give exact runs, each below the quarter", () => {
    // Cheap levels come first. Of the last ones, half are set to reach back over them all. The rest
    // are short, of any length, so that the long ones meet leading digits of every size.
    const [d, cheap, draw] = [LOW_BITS_SET, n - 3000, seededDraw(bits)];
    const tangents = syntheticTangents(d, n, () => [MAX_VALUE, 1]);
    let health = BigInt(cheap) * BigInt(MAX_VALUE);
    const terms: Ratio[] = [[health, 1n]];
    for (let i = cheap; i < n; i++) {
      const isLong = draw(0, 1) === 1;
      const most = isLong ? MAX_VALUE : 2 ** draw(1, 39);
      const [a, x] = [draw(1, most), draw(1, most)];
      tangents.levels.values.set([a, x], 2 * i);
      tangents.starts[i] = isLong ? 0 : i;
      health += BigInt(a);
      terms.push(isLong ? [health, BigInt(x) + BigInt(i) * BigInt(d)] : [BigInt(a), BigInt(x)]);
    }
    const { digits, runs, upper } = fillRuns(tangents);

    const fractions = Array.from({ length: runs }, (_, r) =>
      fractionAt(digits, bits, r * RUN, RUN),
    );
    const expected = sumRatios([[1n - 2n * upper, 2n], ...terms]);
    expect(agree(sumRatios(fractions), expected)).toEqual([true, true]);
    expect(fractions.flat().every((value) => isBelowQuarter(value, bits, RUN))).toBe(true);
    const filled = digits.subarray(0, 2 * RUN * runs);
    expect(filled.every((digit) => Math.abs(digit) <= 1 << (bits - 1))).toBe(true);
  });

  test("the longest denominators fill no more runs than the transform was chosen for", () => {
    const tangents = syntheticTangents(MAX_VALUE, n, () => [MAX_VALUE, MAX_VALUE]);
    tangents.starts.fill(0); // All starts tie here.
    expect(fillRuns(tangents).runs).toBeLessThanOrEqual(chooseDigits(n).mostRuns);
  });
});
