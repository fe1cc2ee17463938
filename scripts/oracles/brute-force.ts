/** The statement's formula, word for word, in rationals. O(n²): for small inputs. */
import { Problem } from "../common/problem";

/** Each level's y, as [numerator, denominator]. */
export function bruteForceDamages({ d, levels }: Problem): [bigint, bigint][] {
  return levels.map(({ x }, i) => {
    let best: [bigint, bigint] = [0n, 1n];
    let health = 0n;
    for (let j = i; j >= 0; j--) {
      health += BigInt(levels[j].a);
      const distance = BigInt(x) + BigInt(i - j) * BigInt(d);
      if (health * best[1] > best[0] * distance) best = [health, distance];
    }
    return best;
  });
}

export function bruteForce(problem: Problem): bigint {
  const [top, bottom] = bruteForceDamages(problem).reduce(
    ([p, q], [r, s]) => [p * s + r * q, q * s],
    [0n, 1n],
  );
  return top / bottom + (2n * (top % bottom) >= bottom ? 1n : 0n);
}
