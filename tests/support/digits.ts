/** The exact sum's long numbers, as BigInts, and the sizes at which each width of digit is used. */
import { Ratio } from "../../scripts/oracles/total";
import { MAX_LEVELS } from "../../src/levels";
import { chooseDigits } from "../../src/total/exact-sum";

/** Every width that `chooseDigits` gives, with the most levels that get it. */
export const WIDTHS: [bits: number, mostLevels: number][] = [];
for (let count = 0; count < MAX_LEVELS;) {
  const { bits } = chooseDigits(++count);
  for (let step = MAX_LEVELS; step > 0; step >>= 1) {
    while (count + step <= MAX_LEVELS && chooseDigits(count + step).bits === bits) count += step;
  }
  WIDTHS.push([bits, count]);
}

/** The sum of digit(i) · 2^(bits·i), for digits of any size and sign. Linear, by way of bytes. */
export function valueOf(length: number, bits: number, digit: (index: number) => number) {
  const bytes = Buffer.alloc((length * bits) / 8);
  let carry = 0;
  for (let index = 0, at = bytes.length, pool = 0, held = 0; index < length; index++) {
    const sum = digit(index) + carry;
    carry = Math.floor(sum / (1 << bits));
    pool |= (sum - carry * (1 << bits)) << held;
    for (held += bits; held >= 8; held -= 8, pool >>= 8) bytes[--at] = pool & 255;
  }
  return (BigInt(carry) << BigInt(length * bits)) + BigInt(`0x${bytes.toString("hex")}`);
}

/** The fraction whose numbers have `length` digits each, from the `from`th pair of digits on. */
export function fractionAt(digits: Int16Array, bits: number, from: number, length: number) {
  return [0, 1].map((part) => valueOf(length, bits, (i) => digits[2 * (from + i) + part])) as Ratio;
}

/** Whether a number is below a quarter of what `length` digits could count. */
export function isBelowQuarter(value: bigint, bits: number, length: number) {
  return (value < 0n ? -value : value) >> BigInt(bits * length - 2) === 0n;
}

// Jest would take minutes to print numbers of this length.
export const agree = (ours: bigint[], theirs: bigint[]) =>
  ours.map((value, i) => value === theirs[i]);
