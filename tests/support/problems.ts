/** Inputs for the solver's tests: small problems of every magnitude, every family, and traps. */
import fc from "fast-check";
import { Level, Problem } from "../../scripts/common/problem";
import { FAMILY_NAMES, generate } from "../../scripts/families";
import { inverse } from "../../scripts/families/modular";
import { referenceDamages } from "../../scripts/oracles/reference";
import { sumRatios } from "../../scripts/oracles/total";

fc.configureGlobal({ seed: 2013, numRuns: 1000 });

/** A value next to 10^12 whose lowest 34 bits are all 1, so that it fills a low limb. */
export const LOW_BITS_SET = 58 * 2 ** 34 - 1;

/** With d = 0, `steps` levels of a = x = `step` cost 1, 2, 3 and so on. Their health passes 2^59. */
export const RAMP = { step: 931 * 2 ** 30, steps: 577_000 };

/** 1 + 2 + … + n. */
export const triangle = (n: number) => BigInt((n * (n + 1)) / 2);

export const between = (min: number, max: number) => fc.integer({ min, max });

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

/**
 * `problem` with `more` levels that bring its total within 10^(-11·more) of a half: once from below,
 * and once from above or onto it. Needs d ≥ 5·10^11, so that a new level costs just its a/x.
 */
export function aroundHalf(problem: Problem, more: number) {
  const bottoms: bigint[] = [];
  let product = 1n;
  for (let bottom = 300_000_000_001n; bottoms.length < more; bottom += 2n) {
    if (inverse(product, bottom) === 0n) continue;
    bottoms.push(bottom);
    product *= bottom;
  }
  const [p, q] = sumRatios(referenceDamages(problem));
  const enough = ((3n * q - 2n * (p % q)) * product + 2n * q - 1n) / (2n * q);
  const [below, above] = [enough - 1n, enough].map((share) => {
    const levels = bottoms.map((x) => {
      const top = (share * inverse(product / x, x)) % x;
      return { a: Number(2n * x + top), x: Number(x) };
    });
    return { d: problem.d, levels: [...problem.levels, ...levels] };
  });
  return { below, above };
}
