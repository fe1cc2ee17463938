/**
 * The last resort, for a total too near a half: the sign of (total − that half), in long integers.
 * Few inputs come here, so a first reading can skip the exact-*.ts files. This one adds the levels
 * one by one into runs of a fixed length, and exact-merge.ts adds the runs. O(n log² n).
 */
import { fitsDoubles, mergeRuns, paddedLength, RUN } from "./exact-merge";
import { PrefixSums } from "./fine-sum";
import { LIMB, Tangents } from "../tangents";

/** A level lengthens a run by 60 bits at most. Two more keep the quarter that a merge needs. */
const LEVEL_BITS = 62;
/** The total is below 2^this. With d = 0 and x = 1, level i can cost i · 10^12. */
export const TOTAL_BITS = 79;

/** The widest digits that are safe for `count` levels, and the most runs that those can fill. */
export function chooseDigits(count: number): { bits: number; mostRuns: number } {
  // Two digits must fit in a LIMB.
  for (let bits = 15; ; bits--) {
    // A run ends a level short of full, and its denominator may be shorter again by the total.
    const leastBits = bits * (RUN - Math.ceil(LEVEL_BITS / bits)) - (TOTAL_BITS + 2);
    const mostRuns = 1 + Math.floor((count * LEVEL_BITS) / leastBits);
    if (fitsDoubles(mostRuns, bits)) return { bits, mostRuns };
  }
}

/** The total rounded half up, given that this is `upper` or one less. */
export function exactTotal({ levels, starts }: Tangents, sums: PrefixSums, upper: bigint): bigint {
  const { count, spacing, values } = levels;
  const { bits, mostRuns } = chooseDigits(count);
  const digits = new Int16Array(2 * paddedLength(mostRuns));
  const base = 1 << bits;
  const inverse = 1 / base;
  const growth = 2 * Math.ceil(LEVEL_BITS / bits);
  let runs = 1;
  /** The index past the last run's leading digits. */
  let end = 0;

  /** Adds a level's p/q to the last run, or to a new 0/1 if that is full. No value reaches 2^52. */
  function add(pHigh: number, pLow: number, qHigh: number, qLow: number): void {
    if (end + growth > 2 * RUN * runs) {
      end = 2 * RUN * runs++ + 2;
      digits[end - 1] = 1;
    }
    end += growth;
    // What a digit makes of the high limbs is due two digits further up.
    pHigh *= inverse * inverse;
    qHigh *= inverse * inverse;
    // prettier-ignore
    let topCarry = 0, topDue = 0, topNext = 0, bottomCarry = 0, bottomDue = 0, bottomNext = 0;
    for (let at = 2 * RUN * (runs - 1), stop = end; at < stop; at += 2) {
      const top = digits[at] * qLow + digits[at + 1] * pLow + topDue + topCarry;
      const bottom = digits[at + 1] * qLow + bottomDue + bottomCarry;
      topDue = topNext;
      bottomDue = bottomNext;
      topNext = digits[at] * qHigh + digits[at + 1] * pHigh;
      bottomNext = digits[at + 1] * qHigh;
      topCarry = Math.floor(top * inverse + 0.5);
      bottomCarry = Math.floor(bottom * inverse + 0.5);
      digits[at] = top - topCarry * base;
      digits[at + 1] = bottom - bottomCarry * base;
    }
    while (digits[end - 2] === 0 && digits[end - 1] === 0) end -= 2;
  }

  // The half in doubt comes off first, as (1 − 2·upper) / 2. That can be too long for `add`.
  digits[1] = 2;
  for (let rest = 1n - 2n * upper; rest !== 0n; end += 2) {
    const digit = BigInt.asIntN(bits, rest);
    digits[end] = Number(digit);
    rest = (rest - digit) >> BigInt(bits);
  }
  const { high, low } = sums;
  const spacingLow = spacing % LIMB;
  for (let level = 0; level < count; level++) {
    const start = starts[level];
    const rest = (level - start) * spacingLow + values[2 * level + 1];
    const carry = Math.floor(rest / LIMB) * LIMB;
    const distanceHigh = (level - start) * (spacing - spacingLow) + carry;
    add(high[level + 1] - high[start], low[level + 1] - low[start], distanceHigh, rest - carry);
  }

  mergeRuns(digits, runs, bits);
  // The numerator has the sign of its leading digit.
  let at = 2 * RUN * runs - 2;
  while (at > 0 && digits[at] === 0) at -= 2;
  return digits[at] < 0 ? upper - 1n : upper;
}
