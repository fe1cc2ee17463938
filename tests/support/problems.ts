/** fast-check inputs: small problems of every magnitude, and members of every family. */
import fc from "fast-check";
import { FAMILY_NAMES, generate } from "../../scripts/families";

fc.configureGlobal({ seed: 2013, numRuns: 1000 });

const between = (min: number, max: number) => fc.integer({ min, max });

const magnitudes = (least: number) => [
  between(least, 4),
  between(least, 1e6),
  between(least, 1e12),
  between(1e12 - 4, 1e12),
  between(2 ** 30 - 2, 2 ** 30 + 2),
];

/** d, a and x each keep to one magnitude, or mix all. `least` is the lowest d and a. */
function problems(least: number) {
  const kind = (from: number) =>
    fc.constantFrom(...magnitudes(from), fc.oneof(...magnitudes(from)));
  return fc.tuple(kind(least), kind(least), kind(1)).chain(([d, a, x]) =>
    fc.record({
      d,
      levels: fc.array(fc.record({ a, x }), { minLength: 1, maxLength: 30, size: "max" }),
    }),
  );
}

export const PROBLEMS = {
  legal: problems(1),
  "a = 0 or d = 0": problems(0),
  generated: fc
    .record({ family: fc.constantFrom(...FAMILY_NAMES), n: between(1, 60), seed: fc.nat() })
    .map(generate),
};
