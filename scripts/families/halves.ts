/**
 * Families whose total is at or next to a half. With d = 10^12 and x ≤ a a level costs just a/x,
 * so the fractions can be chosen freely, and in any order.
 */
import { Level, MAX, Problem } from "../common/problem";
import { Draw, Generate, times } from "./draw";
import { inverse } from "./modular";

/** This many denominators above 4·10^11 multiply to more than 10^500. */
const COPRIME_LEVELS = 44;

/** A level that costs top/bottom plus an integer. Needs bottom ≤ MAX / 2. */
function costing(top: number, bottom: number): Level {
  return { a: bottom + (((top % bottom) + bottom) % bottom), x: bottom };
}

/** Levels with unlike denominators and a whole total: u/p − v/q, v/q − w/r, …, and back to u/p. */
function telescoping(n: number, draw: Draw): Level[] {
  const links = Array.from({ length: n }, () => [draw(1, 300_000), draw(400_000, 707_106)]);
  return links.map(([u, p], index) => {
    const [v, q] = links[(index + 1) % n];
    return costing(u * q - v * p, p * q);
  });
}

/** Parts the neighbours that would cancel. */
function shuffled(levels: Level[], draw: Draw): Problem {
  for (let index = levels.length - 1; index > 0; index--) {
    const other = draw(0, index);
    [levels[index], levels[other]] = [levels[other], levels[index]];
  }
  return { d: MAX, levels };
}

export const exactHalf: Generate = (n, draw) => {
  const top = draw(1, MAX / 4);
  return shuffled([costing(top, 2 * top), ...telescoping(n - 1, draw)], draw);
};

/** Splits (Q ± 1) / 2Q into partial fractions, where Q is a product of odd coprime denominators. */
export function nearHalf(side: 1n | -1n): Generate {
  return (n, draw) => {
    const bottoms: bigint[] = [];
    let product = 1n;
    while (bottoms.length < Math.min(n, COPRIME_LEVELS)) {
      const bottom = BigInt(2 * draw(0.2 * MAX, 0.25 * MAX - 1) + 1);
      if (inverse(product, bottom) === 0n) continue;
      bottoms.push(bottom);
      product *= bottom;
    }
    const levels = bottoms.map((bottom) => {
      const top = ((product + side) / 2n) * inverse(product / bottom, bottom);
      return costing(Number(top % bottom), Number(bottom));
    });
    return shuffled([...levels, ...telescoping(n - levels.length, draw)], draw);
  };
}

/**
 * The exact sum's worst case. Equal zombies and x > d make each level reach back to the first
 * zombie, so denominators grow to n·10^12. A last level brings the total within 10^-11 of a half.
 */
export const longFractions: Generate = (n, draw) => {
  const d = draw(0.9 * MAX, 0.95 * MAX);
  const a = draw(0.5 * MAX, d);
  const levels = times(n - 1, () => ({ a, x: draw(d + 1, MAX) }));
  const scaledTotal = levels.reduce(
    (sum, { x }, i) =>
      sum + ((BigInt(a) * BigInt(i + 1)) << 80n) / (BigInt(x) + BigInt(i) * BigInt(d)),
    0n,
  );
  const bottom = draw(0.4 * MAX, 0.5 * MAX);
  const missing = BigInt.asUintN(80, (1n << 79n) - scaledTotal);
  const top = Number((missing * BigInt(bottom)) >> 80n) + draw(0, 1);
  return { d, levels: [...levels, costing(top, bottom)] };
};
