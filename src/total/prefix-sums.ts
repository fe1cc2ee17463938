/** The sum of healths before each level, in two doubles like the hull's: high + low. */
import { Levels } from "../levels";
import { LIMB } from "../tangents";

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
