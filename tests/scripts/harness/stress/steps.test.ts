import fc from "fast-check";
import { MAX, Problem } from "../../../../scripts/common/problem";
import { everyStep, fewerLevels, lowerWhileLarge } from "../../../../scripts/harness/stress/steps";

const valuesOf = ({ d, levels }: Problem) => [d, ...levels.flatMap(({ a, x }) => [a, x])];
const sizeOf = (problem: Problem) => valuesOf(problem).reduce((sum, value) => sum + value);

test("every step gives a legal input that is smaller, so shrinking ends", () => {
  const value = fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: MAX }));
  const levels = fc.array(fc.record({ a: value, x: value }), { minLength: 1, maxLength: 4 });
  const isSound = fc.property(fc.record({ d: value, levels }), (problem) =>
    [...everyStep(problem)].every(
      (next) =>
        next.levels.length > 0 &&
        valuesOf(next).every((it) => Number.isInteger(it) && it >= 1) &&
        sizeOf(next) < sizeOf(problem),
    ),
  );
  expect(fc.check(isSound, { seed: 2013, numRuns: 500 }).counterexample).toBeNull();
});

test.each([
  ["all values divided", [3, 7, 5, 8, 2]],
  ["the distances divided", [3, 7000, 5, 7003, 2]],
  ["the healths divided", [3000, 7, 5000, 8, 2000]],
  ["one amount taken off the healths", [3000, 5, 5000, 8, 2000]],
])("one step has %s, ahead of any single value", (_, values) => {
  const levels = [
    { a: 7000, x: 5000 },
    { a: 7003, x: 2000 },
  ];
  const all = [...everyStep({ d: 3000, levels })].map((next) => valuesOf(next).join());
  const firstSingle = all.indexOf("1,7000,5000,7003,2000");
  expect(firstSingle).toBeGreaterThan(0);
  expect(all.slice(0, firstSingle)).toContain(values.join());
});

test("of like blocks in a row, only the first is dropped", () => {
  const levels = [1, 1, 1, 1, 1, 1, 1, 2].map((a) => ({ a, x: 1 }));
  const healths = [...fewerLevels({ d: 1, levels })].map((it) =>
    it.levels.map(({ a }) => a).join(""),
  );
  expect(healths).toEqual(["1112", "1111", "111112", "111111", "1111112", "1111111"]);
});

test.each([
  [1000, 1, 1, true],
  [1, 1000, 1, true],
  [1, 1, 1000, true],
  [999, 999, 999, false],
])("d = %i, a = %i and x = %i are lowered before levels are dropped: %s", (d, a, x, isLowered) => {
  const levels = [
    { a: 1, x: 1 },
    { a, x },
  ];
  expect([...lowerWhileLarge({ d, levels })].length > 0).toBe(isLowered);
});
