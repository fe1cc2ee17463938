/** The solver as a whole: from text to the rounded total. */
import fc from "fast-check";
import { bruteForce } from "../../scripts/oracles/brute-force";
import { SAMPLE_NAMES, sample } from "../support/files";
import { PROBLEMS } from "../support/problems";
import { solve } from "../support/solver";

test.each(SAMPLE_NAMES)("samples/%s", (name) => {
  expect(`${solve(sample(`${name}.in`))}\n`).toBe(sample(`${name}.out`));
});

test("no levels cost nothing", () => {
  expect(solve("0 5\n")).toBe(0n);
});

test.each(Object.entries(PROBLEMS))("the total is the brute force's: %s", (_, problems) => {
  fc.assert(fc.property(problems, (problem) => solve(problem) === bruteForce(problem)));
});
