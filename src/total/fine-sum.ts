/**
 * The total to about 100 bits, in doubles alone: each quotient is corrected by its remainder,
 * and whole parts are added exactly. O(n). docs/algorithm.md derives the bounds step by step.
 */
import { LIMB, productError, Tangents } from "../tangents";

/** With u = 2^-53, a corrected quotient is added with an error below 20 u² of itself: take 64 u². */
const QUOTIENT_BOUND = 2 ** -100;
/** The fraction loses at most 4u more a level, to two additions and a carry: take 8u. */
const LEVEL_BOUND = 2 ** -50;

/** The first k zombies have the health high[k] + low[k], with low[k] below LIMB. */
export type PrefixSums = { high: Float64Array; low: Float64Array };

export interface FineTotal {
  /** The total rounded half up; or if it is too near a half to tell, the integer above that half. */
  rounded: bigint;
  isSure: boolean;
  /** Filled on the way, as the hull keeps the sums of its vertices alone. */
  sums: PrefixSums;
}

export function fineTotal({ levels, starts }: Tangents): FineTotal {
  const { count, spacing, values } = levels;
  const spacingLow = spacing % LIMB;
  const spacingHigh = spacing - spacingLow;
  const high = new Float64Array(count + 1);
  const low = new Float64Array(count + 1);
  // The total plus a half is limbs · LIMB + units + fraction, and these are the three in order.
  // A level moves either integer by less than 2^31, so both stay exact. units can be negative.
  const total = Float64Array.of(0, 0, 0.5); // Variables here would be boxed anew on every level.

  function addDamage(start: number, level: number): void {
    const rest = low[level] + values[2 * level];
    const overflow = Math.floor(rest / LIMB) * LIMB;
    high[level + 1] = high[level] + overflow;
    low[level + 1] = rest - overflow;

    const healthHigh = high[level + 1] - high[start];
    const healthLow = low[level + 1] - low[start];
    const distanceHigh = (level - start) * spacingHigh;
    const distanceLow = (level - start) * spacingLow + values[2 * level + 1];
    const health = healthHigh + healthLow;
    const distance = distanceHigh + distanceLow;
    // All are integers below 2^60 and the low parts are below 2^51, so these errors are exact.
    const healthError = healthLow - (health - healthHigh);
    const distanceError = distanceLow - (distance - distanceHigh);

    const quotient = health / distance;
    const remainder = health - quotient * distance - productError(quotient, distance);
    const correction = (remainder + healthError - quotient * distanceError) / distance;

    const whole = Math.floor(quotient);
    const wholeLimbs = Math.floor(whole / LIMB);
    const fraction = total[2] + (quotient - whole + correction);
    const carry = Math.floor(fraction);
    total[0] += wholeLimbs;
    total[1] += whole - wholeLimbs * LIMB + carry;
    total[2] = fraction - carry;
  }

  // One call a level: V8 optimises that sooner than a loop, and need not throw it away at the end.
  starts.forEach(addDamage);
  const [limbs, units, fraction] = total;
  const bound = (limbs * LIMB + units + 1) * QUOTIENT_BOUND + count * LEVEL_BOUND;
  const isSure = fraction > bound && 1 - fraction > bound;
  const rounded = BigInt(limbs * LIMB) + BigInt(isSure ? units : units + Math.round(fraction));
  return { rounded, isSure, sums: { high, low } };
}
