/** How the true total is shown, and which answers it excuses. */
import fc from "fast-check";
import { parseTolerance } from "../../../../scripts/common/tolerance";
import { formatTotal, isNear, sideOfHalf } from "../../../../scripts/harness/judging/rounding";
import { bruteForceDamages } from "../../../../scripts/oracles/brute-force";
import { Ratio, roundHalfUp, sumRatios, totalOf } from "../../../../scripts/oracles/total";
import { PROBLEMS } from "../../../support/problems";

const over = (top: bigint, bottom: bigint): Ratio => [top, bottom];
const TINY = 10n ** 600n;

test.each([
  ["7.26905", [over(3053n, 420n)]],
  ["7.20000", [over(36n, 5n)]],
  ["2.49999", [over(249_999n, 100_000n)]],
  ["2.5 exactly", [over(7n, 3n), over(1n, 6n)]],
  ["100 exactly", [over(100n, 1n)]],
  ["10.5 less 1e-82", [over(21n * 10n ** 82n - 2n, 2n * 10n ** 82n)]],
  ["10.5 plus 3e-600", [over(21n, 2n), over(3n, TINY)]],
  ["0.5 plus 1e-7", [over(1n, 2n), over(96n, 10n ** 9n)]],
  ["10 less 4e-6", [over(9_999_996n, 10n ** 6n)]],
  ["0 plus 1e-12", [over(1n, 10n ** 12n)]],
  ["99999999999999999.33333", [over(3n * 10n ** 17n - 2n, 3n)]],
])("a total is shown as %s", (text, terms) => {
  expect(totalOf(terms)(formatTotal)).toBe(text);
});

test.each([
  ["0", [over(7n, 3n), over(1n, 6n)], [2n, 3n]],
  ["0", [over(5n, 2n), over(1n, TINY)], [3n]],
  ["1e-9", [over(5n, 2n), over(1n, TINY)], [2n, 3n]],
  ["1e-9", [over(3053n, 420n)], [7n]],
  // 1/2 + 0.3 · 5 is exactly 2, though the double nearest to 0.3 is less.
  ["0.3", [over(5n, 1n)], [3n, 4n, 5n, 6n, 7n]],
  ["1E-17", [over(10n ** 17n, 1n)], [10n ** 17n - 1n, 10n ** 17n, 10n ** 17n + 1n]],
])("-e %s accepts the integers within 1/2 + E·T (%#)", (text, terms, accepted) => {
  const candidates = [accepted[0] - 1n, ...accepted, accepted.at(-1)! + 1n];
  const near = candidates.filter((k) => isNear(String(k), totalOf(terms), parseTolerance(text)!));
  expect(near).toEqual(accepted);
});

test.each(["", "7.0", "+7", "07", "7e0", "0x7", "7n", "7 7", "7\n7", " 7"])(
  "%j is not one plain integer",
  (text) => {
    expect(isNear(text, totalOf([over(7n, 1n)]), parseTolerance("1")!)).toBe(false);
  },
);

test.each(["", ".", "e-9", "-1", "1e9", "1.1", "0x0", "NaN", "1e-9999"])("%j is no E", (text) => {
  expect(parseTolerance(text)).toBeUndefined();
});

test("every question gets the answer that the full fraction gives", () => {
  fc.assert(
    fc.property(fc.oneof(PROBLEMS.legal, PROBLEMS.generated), (problem) => {
      const terms = bruteForceDamages(problem);
      for (const question of [formatTotal, sideOfHalf, roundHalfUp]) {
        expect(totalOf(terms)<unknown>(question)).toBe(question(sumRatios(terms)));
      }
    }),
  );
});
