/** The quick sum: totals that need its bound's factor n (not the + 4), and terms that keep within it. */
import { roundHalfUp } from "../../../scripts/oracles/total";
import { MAX_LEVELS, MAX_VALUE } from "../../../src/levels";
import { roundedTotal } from "../../../src/total";
import { solve, syntheticTangents } from "../../support/solver";

test("a legal input on which every addition loses 0.49 of a last place", () => {
  const input = `100000 1000000000000\n137438953473 4\n${"549756841492 274877906944\n".repeat(99_999)}`;
  expect(solve(input)).toBe(34_359_938_367n);
});

test("a small damage loses nothing to the long sums before it", () => {
  // Those levels cost 1 each, and take both sums past 2^56, where doubles are 16 apart.
  const [n, most] = [1e5, MAX_VALUE - 1];
  const tangents = syntheticTangents(most, n, (i) => (i < n - 1 ? [most, most] : [54, 9]));
  expect(roundedTotal(tangents)).toBe(BigInt(n - 1 + 6));
});

describe.each([
  ["down", 1],
  ["up", -1],
])("when every step rounds %s, to just across a half", (_, side) => {
  test.each([3, 1e5, MAX_LEVELS])("at n = %i", (n) => {
    // Each level costs its own a/x. The sum stays just above 2^30, so its last place is 2u of it.
    // The first level is off by a third of that place, and every later one by all but a half.
    const [x, place] = [2 ** 38, 2 ** 16];
    const first = 3 * 2 ** 30 + 3 + side;
    const lost = place / 2 - 1;
    const a = x + side * lost;
    const placesLost = Math.floor(((n - 1) * lost) / place + 1 / 3);
    const last = a + x / 2 - side * place * (Math.round(x / place / 3) + placesLost);
    const tangents = syntheticTangents(MAX_VALUE, n, (i) =>
      i ? [i < n - 1 ? a : last, x] : [first, 3],
    );

    const later = BigInt(n - 2) * BigInt(a) + BigInt(last);
    const expected = roundHalfUp([BigInt(first) * BigInt(x) + 3n * later, 3n * BigInt(x)]);
    expect(Math.round(tangents.estimate) + side).toBe(Number(expected));
    expect(roundedTotal(tangents)).toBe(expected);
  });
});
