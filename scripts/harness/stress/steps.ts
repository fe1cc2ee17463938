/**
 * The smaller legal inputs that shrinking tries, boldest first. Every try costs a process, so these
 * are a few bold steps, where a property-testing shrinker would bisect each 40-bit value.
 */
import { isDeepStrictEqual } from "node:util";
import { Level, Problem } from "../../common/problem";

const FACTORS = [1e6, 1e3, 10, 2];
/** Values below this can be worked with on paper. */
const LARGE = 1000;

export function* fewerLevels({ d, levels }: Problem): Generator<Problem> {
  for (let size = levels.length >> 1; size > 0; size >>= 1) {
    const blockAt = (from: number): Level[] => levels.slice(from, from + size);
    for (let from = 0; from < levels.length; from += size) {
      // It would give the last input again, which takes long to see where there are many levels.
      if (from > 0 && isDeepStrictEqual(blockAt(from), blockAt(from - size))) continue;
      yield { d, levels: levels.toSpliced(from, size) };
    }
  }
}

/** Rounds up, so that no value falls to 0. */
function divided({ d, levels }: Problem, healthsBy: number, distancesBy: number): Problem {
  return {
    d: Math.ceil(d / distancesBy),
    levels: levels.map(({ a, x }) => ({
      a: Math.ceil(a / healthsBy),
      x: Math.ceil(x / distancesBy),
    })),
  };
}

/** A slip of logic needs a hull of some shape, which survives these steps but few single ones. */
export function* lowerTogether(problem: Problem): Generator<Problem> {
  const { d, levels } = problem;
  const mostHealth = levels.reduce((most, { a }) => Math.max(most, a), 1);
  const mostDistance = levels.reduce((most, { x }) => Math.max(most, x), d);
  for (const factor of FACTORS) {
    if (mostHealth > 1 && mostDistance > 1) yield divided(problem, factor, factor);
    if (mostDistance > 1) yield divided(problem, 1, factor);
    if (mostHealth > 1) yield divided(problem, factor, 1);
  }
  // Dividing would wipe out small differences between large healths. Subtracting keeps them.
  for (const factor of FACTORS) {
    const cut = mostHealth - Math.ceil(mostHealth / factor);
    if (cut > 0) yield { d, levels: levels.map(({ a, x }) => ({ a: a > cut ? a - cut : a, x })) };
  }
}

/**
 * Takes few tries, so even a program that is slow to start gets small numbers. Going lower at once
 * would leave a miss so slight that no level could then be dropped.
 */
export function* lowerWhileLarge(problem: Problem): Generator<Problem> {
  const hasLarge = problem.levels.some(({ a, x }) => Math.max(a, x, problem.d) >= LARGE);
  if (hasLarge) yield* lowerTogether(problem);
}

function lower(value: number): number[] {
  const tries = [1, Math.sqrt(value), value / 10, value / 2, value < 20 ? value - 1 : value];
  return [...new Set(tries.map(Math.floor))].filter((next) => next >= 1 && next < value);
}

function* lowerOne({ d, levels }: Problem): Generator<Problem> {
  for (const next of lower(d)) yield { d: next, levels };
  for (const [index, { a, x }] of levels.entries()) {
    for (const next of lower(a)) yield { d, levels: levels.with(index, { a: next, x }) };
    for (const next of lower(x)) yield { d, levels: levels.with(index, { a, x: next }) };
  }
}

export function* everyStep(problem: Problem): Generator<Problem> {
  yield* fewerLevels(problem);
  yield* lowerTogether(problem);
  yield* lowerOne(problem);
}
