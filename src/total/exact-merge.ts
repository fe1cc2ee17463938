/**
 * Adds a row of long fractions in place, neighbour to neighbour, until one is left.
 * A fraction's digits run from the lowest up, the numerator's and the denominator's in turn. They
 * are signed, and at most half the base in size. Each number is below a quarter of what its digits
 * could count, and then so are those of a sum, in twice as many digits.
 */
import { fractionAdder, roundingBound } from "./exact-fft";

/** The digits in each number of a run. Below this length, adding level by level is faster. */
export const RUN = 128;

/** The digits in each number of the sum of so many runs. */
export function paddedLength(runs: number): number {
  let length = RUN;
  while (length < runs * RUN) length *= 2;
  return length;
}

/** Whether all products round to their true values. The spare 0.01 is for `store`'s additions. */
export function fitsDoubles(runs: number, bits: number): boolean {
  return roundingBound(paddedLength(runs) / 2, 1 << (bits - 1)) < 0.49;
}

/** Needs `fitsDoubles(runs, bits)`, and zeros after the runs up to their padded length. */
export function mergeRuns(digits: Int16Array, runs: number, bits: number): void {
  const { data, addFractions } = fractionAdder(paddedLength(runs) / 2);
  const base = 1 << bits;
  const inverse = 1 / base;

  function load(from: number, length: number): void {
    for (let at = from, to = 0; to < 8 * length; at += 2, to += 8) {
      data[to] = digits[at];
      data[to + 2] = digits[at + 1];
      data[to + 4] = digits[at + 2 * length];
      data[to + 6] = digits[at + 2 * length + 1];
      data[to + 1] = data[to + 3] = data[to + 5] = data[to + 7] = 0;
    }
  }

  /** As x^length = i, the real parts hold the lower digits, and the imaginary ones the upper. */
  function store(to: number, length: number): void {
    const scale = 1 / length;
    for (let part = 0, topCarry = 0, bottomCarry = 0; part < 2; part++) {
      for (let at = part; at < 4 * length; at += 4, to += 2) {
        const top = Math.floor(data[at] * scale + 0.5 + topCarry) * inverse;
        const bottom = Math.floor(data[at + 2] * scale + 0.5 + bottomCarry) * inverse;
        topCarry = Math.floor(top + 0.5);
        bottomCarry = Math.floor(bottom + 0.5);
        digits[to] = (top - topCarry) * base;
        digits[to + 1] = (bottom - bottomCarry) * base;
      }
    }
  }

  for (let length = RUN; length < runs * RUN; length *= 2) {
    for (let first = 0; first + length < runs * RUN; first += 2 * length) {
      load(2 * first, length);
      addFractions(length);
      store(2 * first, length);
    }
  }
}
