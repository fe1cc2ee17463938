/**
 * The total to about 100 bits, in doubles alone: each quotient is corrected by its remainder,
 * and whole parts are added exactly. O(n). docs/algorithm.md derives the bounds step by step.
 */
import { PrefixSums } from "./prefix-sums";
import { LIMB, productError, Tangents } from "../tangents";

/** With u = 2^-53, a corrected quotient is added with an error below 20 u² of itself: take 64 u². */
const QUOTIENT_BOUND = 2 ** -100;
/** The fraction loses at most 4u more a level, to two additions and a carry: take 8u. */
const LEVEL_BOUND = 2 ** -50;

export interface FineTotal {
  /** The total rounded half up; or if it is too near a half to tell, the integer above that half. */
  rounded: bigint;
  isSure: boolean;
}

export function fineTotal({ levels, starts }: Tangents, { high, low }: PrefixSums): FineTotal {
  const { count, spacing, values } = levels;
  const spacingLow = spacing % LIMB;
  const spacingHigh = spacing - spacingLow;
  // The total plus a half is limbs · LIMB + units + fraction.
  let limbs = 0;
  let units = 0;
  let fraction = 0.5;
  for (let level = 0; level < count; level++) {
    const start = starts[level];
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
    fraction += quotient - whole + correction;
    const carry = Math.floor(fraction);
    fraction -= carry;
    limbs += wholeLimbs;
    units += whole - wholeLimbs * LIMB + carry;
  }
  const bound = (limbs * LIMB + units + 1) * QUOTIENT_BOUND + count * LEVEL_BOUND;
  const isSure = fraction > bound && 1 - fraction > bound;
  if (!isSure) units += Math.round(fraction);
  return { rounded: BigInt(limbs * LIMB) + BigInt(units), isSure };
}
