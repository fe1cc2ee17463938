/** Which of the three sums settles a total, and that each is right when it claims to be. */
import fc from "fast-check";
import { Family, generate } from "../../scripts/families";
import { bruteForce } from "../../scripts/oracles/brute-force";
import { reference, referenceDamages } from "../../scripts/oracles/reference";
import { exactTotal } from "../../src/total/exact-sum";
import { fineTotal } from "../../src/total/fine-sum";
import { prefixSums } from "../../src/total/prefix-sums";
import { sample } from "../support/files";
import { PROBLEMS } from "../support/problems";
import { solve, tangentsOf } from "../support/solver";

jest.mock("../../src/total/fine-sum", () => ({
  fineTotal: jest.fn(jest.requireActual("../../src/total/fine-sum").fineTotal),
}));
jest.mock("../../src/total/exact-sum", () => ({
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

test("the fine sum makes up for healths and distances that all round the same way", () => {
  // The largest healths round up by 63, and the largest distances round down by 1.
  const d = 18e9;
  const levels = Array.from({ length: 1e6 - 1 }, () => ({ a: 1e12, x: d + 4e6 + 1 }));
  levels[0].a -= 63;
  // A last level that costs a / 10^10 puts the total just over 10^-9 below a half.
  const total = referenceDamages({ d, levels }).reduce((sum, [p, q]) => sum + (p << 99n) / q, 0n);
  const decimals = Number(((total * 10n ** 10n) >> 99n) % 10n ** 10n);
  levels.push({ a: 90.5e10 - decimals - 11, x: 1e10 });
  const tangents = tangentsOf({ d, levels });
  expect(fineTotal(tangents, prefixSums(tangents.levels))).toBe((total >> 99n) + 90n);
});

test("the later sums are right on inputs that would never reach them", () => {
  fc.assert(
    fc.property(fc.oneof(...Object.values(PROBLEMS)), (problem) => {
      const expected = bruteForce(problem);
      const tangents = tangentsOf(problem);
      const sums = prefixSums(tangents.levels);
      expect([undefined, expected]).toContain(fineTotal(tangents, sums));
      expect(exactTotal(tangents, sums)).toBe(expected);
    }),
  );
});
