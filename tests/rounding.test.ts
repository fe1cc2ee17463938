/** Which of the three sums settles a total, and that each is right when it claims to be. */
import fc from "fast-check";
import { Family, generate } from "../scripts/families";
import { bruteForce } from "../scripts/oracles/brute-force";
import { reference } from "../scripts/oracles/reference";
import { exactTotal } from "../src/exact-sum";
import { fineTotal } from "../src/fine-sum";
import { sample } from "./support/files";
import { PROBLEMS } from "./support/problems";
import { solve, tangentsOf } from "./support/solver";

jest.mock("../src/fine-sum", () => ({
  fineTotal: jest.fn(jest.requireActual("../src/fine-sum").fineTotal),
}));
jest.mock("../src/exact-sum", () => ({
  exactTotal: jest.fn(jest.requireActual("../src/exact-sum").exactTotal),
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

test("the later sums are right on inputs that would never reach them", () => {
  fc.assert(
    fc.property(fc.oneof(...Object.values(PROBLEMS)), (problem) => {
      const expected = bruteForce(problem);
      expect([undefined, expected]).toContain(fineTotal(tangentsOf(problem)));
      expect(exactTotal(tangentsOf(problem))).toBe(expected);
    }),
  );
});
