/**
 * The total as one fraction of BigInts. Halving the range keeps the factors of each product alike
 * in size, which is where Node's fast multiplication pays. Needs at least one level.
 */
import { PrefixSums } from "./prefix-sums";
import { Tangents } from "../tangents";

interface Fraction {
  top: bigint;
  bottom: bigint;
}

export function exactTotal({ levels, starts }: Tangents, { high, low }: PrefixSums): bigint {
  const spacing = BigInt(levels.spacing);

  function damage(level: number): Fraction {
    const start = starts[level];
    return {
      top: BigInt(high[level + 1] - high[start]) + BigInt(low[level + 1] - low[start]),
      bottom: BigInt(levels.values[2 * level + 1]) + BigInt(level - start) * spacing,
    };
  }

  function sum(from: number, to: number): Fraction {
    if (to - from === 1) return damage(from);
    const middle = (from + to) >> 1;
    const a = sum(from, middle);
    const b = sum(middle, to);
    if (a.bottom === b.bottom) return { top: a.top + b.top, bottom: a.bottom };
    return { top: a.top * b.bottom + b.top * a.bottom, bottom: a.bottom * b.bottom };
  }

  const { top, bottom } = sum(0, levels.count);
  return (2n * top + bottom) / (2n * bottom);
}
