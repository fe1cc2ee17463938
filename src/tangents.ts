/**
 * Finds for each level the zombie that sets its damage: a lower convex hull of the points
 * (k, health of the first k zombies), and a binary search for the tangent. Exact, O(n log n).
 */
import { Levels } from "./levels";

/** Sums of healths reach 2^60, so each is held in two doubles: its whole LIMBs, and the rest. */
export const LIMB = 2 ** 30;
/** 1 health, as the hull counts in LIMBs: Node 26 recompiles when whole numbers grow too large. */
const ONE = 2 ** -30;

/**
 * Each side of the search's comparison has two roundings, so an error below (2u + u²) of itself,
 * with u = 2^-53. A gap of 6u of one side or more therefore has the true sign. 2^-50 is 8u.
 * The spare 2u pays for adding ONE to the gap, so that ties of small, exact integers need no more.
 */
const COMPARISON_BOUND = 2 ** -50;

export interface Tangents {
  levels: Levels;
  /** Level i is set by the zombies from starts[i] to i. */
  starts: Int32Array;
  /** The damages, added up in plain doubles. */
  estimate: number;
}

/** Goes on until the first `wanted` levels, or all, have their tangent. */
export type FindTangents = (wanted?: number) => Tangents;

export function tangentFinder(levels: Levels): FindTangents {
  const { count, spacing, values } = levels;
  const starts = new Int32Array(count);
  const estimate = new Float64Array(1); // A variable here would be boxed anew on every level.
  // The hull is a stack: vertex v is the point (index[v], high[v] + low[v]).
  const index = new Float64Array(count + 1);
  const high = new Float64Array(count + 1);
  const low = new Float64Array(count + 1);
  let done = 0;

  /** Finds the next level's tangent, pushes its point, and returns the new top of the stack. */
  function addLevel(top: number): number {
    const level = done++;
    const x = values[2 * level + 1];
    const rest = low[top] + values[2 * level] * ONE;
    const carry = Math.floor(rest);
    const sumHigh = high[top] + carry;
    const sumLow = rest - carry;

    // The tangent is often at the top, so that is the first vertex tried.
    let first = 0;
    for (let last = top, v = top; first < last; v = (first + last + 1) >> 1) {
      const before = index[v] - index[v - 1];
      const after = level + 1 - index[v];
      const edgeHigh = high[v] - high[v - 1];
      const edgeLow = low[v] - low[v - 1];
      // The cross product of the edge and the new point, exact in each limb.
      const crossHigh = (sumHigh - high[v]) * before - edgeHigh * after;
      const crossLow = (sumLow - low[v]) * before - edgeLow * after;
      const left = spacing * (crossHigh + crossLow);
      const right = (x - spacing) * (edgeHigh + edgeLow);
      let gap = left - right;
      if (Math.abs(gap) + ONE <= Math.abs(right) * COMPARISON_BOUND) {
        // The gap and each side's loss are whole ONEs, fewer than 2^51, so this is the true gap.
        gap += lostIn(spacing, crossHigh, crossLow) - lostIn(x - spacing, edgeHigh, edgeLow);
      }
      if (gap > 0) first = v;
      else last = v - 1;
    }
    const start = (starts[level] = index[first]);
    const health = (sumHigh - high[first] + (sumLow - low[first])) * LIMB;
    estimate[0] += health / (x + (level - start) * spacing);

    // The same cross product, written out again because a shared function measures slower.
    for (; top > 0; top--) {
      const before = index[top] - index[top - 1];
      const after = level + 1 - index[top];
      const crossHigh = (sumHigh - high[top]) * before - (high[top] - high[top - 1]) * after;
      const crossLow = (sumLow - low[top]) * before - (low[top] - low[top - 1]) * after;
      if (crossHigh + crossLow > 0) break;
    }
    index[++top] = level + 1;
    high[top] = sumHigh;
    low[top] = sumLow;
    return top;
  }

  let hullTop = 0;
  return (wanted = count) => {
    // reduce is built in, whereas V8 would spend a compile on a loop of our own.
    hullTop = starts.subarray(done, wanted).reduce(addLevel, hullTop);
    return { levels, starts, estimate: estimate[0] };
  };
}

/** Exactly what factor · (high + low) loses to its two roundings. */
function lostIn(factor: number, high: number, low: number): number {
  const sum = high + low;
  return productError(factor, sum) + factor * (low - (sum - high));
}

/** Exactly a·b minus the double nearest to it (Dekker's product). */
export function productError(a: number, b: number): number {
  const aHigh = leadingHalf(a);
  const bHigh = leadingHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The leading 26 bits of `value`; the rest fits 26 bits too (Veltkamp's split, by 2^27 + 1). */
function leadingHalf(value: number): number {
  const scaled = value * 134217729;
  return scaled - (scaled - value);
}
