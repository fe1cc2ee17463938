/** Inputs for the solver's tests: small problems of every magnitude, every family, and traps. */
import fc from "fast-check";
import { Level } from "../../scripts/common/problem";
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

/**
 * The search's worst case: dozens of hull edges whose slopes agree to 15 digits, and then levels
 * whose tangents run along one of them, so that rounding hides most steps. Needs d ≤ 10^7.
 */
export function nearlyParallel(d: number, n: number) {
  const edges = Array.from({ length: 640 }, (_, i) => [Math.ceil(0.41405 * (i + 1)), i + 1])
    .filter(([extra, width]) => extra <= 0.4144 * width)
    .sort(([p, q], [r, s]) => p * s - r * q);
  const levels: Level[] = [];
  let health = 0n;
  const aims = edges.map(([extra, width]) => {
    const aim = { start: levels.length, before: health, width: BigInt(width * d) };
    for (let i = 0; i < width; i++) levels.push({ a: 5e11 + (i === 0 ? extra : 0), x: 1 });
    health += BigInt(5e11 * width + extra);
    return { ...aim, height: health - aim.before };
  });
  while (levels.length < n) {
    const { start, before, width, height } = aims[levels.length % aims.length];
    const distance = ((health - before + 999_999_000_000n) * width) / height;
    const a = (distance * height + width / 2n) / width - (health - before);
    levels.push({ a: Number(a), x: Number(distance) - (levels.length - start) * d });
    health += a;
  }
  return { d, levels };
}
