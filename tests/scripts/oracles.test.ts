import fc from "fast-check";
import { bruteForce } from "../../scripts/oracles/brute-force";
import { reference } from "../../scripts/oracles/reference";
import { SAMPLE_NAMES, sample } from "../support/files";
import { parseProblem } from "../support/parse";
import { PROBLEMS } from "../support/problems";

test.each(SAMPLE_NAMES)("the brute force answers samples/%s", (name) => {
  expect(`${bruteForce(parseProblem(sample(`${name}.in`)))}\n`).toBe(sample(`${name}.out`));
});

test.each(Object.entries(PROBLEMS))(
  "the reference agrees with the brute force: %s",
  (_, problems) => {
    fc.assert(fc.property(problems, (problem) => reference(problem) === bruteForce(problem)));
  },
);
