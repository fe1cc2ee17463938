/** Sums of healths reach 2^60, so each is held in two doubles: high + low. */
import { Levels } from "./levels";

/** Every high part is a multiple of this, and so has at most 30 bits that count. */
export const LIMB = 2 ** 30;

/** The first k zombies have the health high[k] + low[k], with low[k] below LIMB. */
export interface PrefixSums {
  high: Float64Array;
  low: Float64Array;
}

/** The hull keeps the sums of its vertices alone, so the finer totals need this pass. */
export function prefixSums({ count, values }: Levels): PrefixSums {
  const high = new Float64Array(count + 1);
  const low = new Float64Array(count + 1);
  for (let level = 0; level < count; level++) {
    const rest = low[level] + values[2 * level];
    const carry = Math.floor(rest / LIMB) * LIMB;
    high[level + 1] = high[level] + carry;
    low[level + 1] = rest - carry;
  }
  return { high, low };
}
