/**
 * Finds for each level the zombie that sets its damage: a lower convex hull of the points
 * (k, health of the first k zombies), and a binary search for the tangent. Exact, O(n log n).
 */
import { Levels } from "./levels";

/** Prefix sums reach 2^60, so each is high + low: a multiple of LIMB, and a rest below it. */
export const LIMB = 2 ** 30;

/**
 * Each side of the search's comparison has two roundings, so an error below (2u + u²) of itself,
 * with u = 2^-53. A gap of 6u of one side or more therefore has the true sign. 2^-50 is 8u.
 */
const COMPARISON_BOUND = 2 ** -50;

export interface Tangents {
  levels: Levels;
  high: Float64Array;
  low: Float64Array;
  /** Level i is set by the zombies from starts[i] to i. */
  starts: Int32Array;
}

export function findTangents(levels: Levels): Tangents {
  const { count, spacing, values } = levels;
  const high = new Float64Array(count + 1);
  const low = new Float64Array(count + 1);
  const starts = new Int32Array(count);
  const hull = new Int32Array(count + 1);

  /** Positive if point c is above the line through a and b. Rounded once, so the sign is exact. */
  function cross(a: number, b: number, c: number): number {
    const highs = (high[c] - high[b]) * (b - a) - (high[b] - high[a]) * (c - b);
    const lows = (low[c] - low[b]) * (b - a) - (low[b] - low[a]) * (c - b);
    return highs + lows;
  }

  function sum(from: number, to: number): bigint {
    return BigInt(high[to] - high[from]) + BigInt(low[to] - low[from]);
  }

  /** Whether starting at b takes at least as much damage as starting at a, on level c - 1. */
  function prefersLater(a: number, b: number, c: number, lead: number): boolean {
    const left = spacing * cross(a, b, c);
    const right = lead * (high[b] - high[a] + (low[b] - low[a]));
    if (Math.abs(left - right) + 1 > Math.abs(right) * COMPARISON_BOUND) return left >= right;
    const exactCross = sum(b, c) * BigInt(b - a) - sum(a, b) * BigInt(c - b);
    return BigInt(spacing) * exactCross >= BigInt(lead) * sum(a, b);
  }

  for (let level = 0, top = 0; level < count; level++) {
    const point = level + 1;
    const rest = low[level] + values[2 * level];
    const carry = Math.floor(rest / LIMB) * LIMB;
    high[point] = high[level] + carry;
    low[point] = rest - carry;

    const lead = values[2 * level + 1] - spacing;
    let first = 0;
    for (let last = top; first < last;) {
      const middle = (first + last) >> 1;
      if (prefersLater(hull[middle], hull[middle + 1], point, lead)) first = middle + 1;
      else last = middle;
    }
    starts[level] = hull[first];

    while (top > 0 && cross(hull[top - 1], hull[top], point) <= 0) top--;
    hull[++top] = point;
  }
  return { levels, high, low, starts };
}
