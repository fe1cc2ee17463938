/** Hull and search in doubles, with one of the slips that people make, or with none. */
import { Problem } from "../../scripts/common/problem";

export const SLIPS = [
  "pops once",
  "never pops",
  "never pops the second point",
  "misses the first point",
  "misses the last point",
] as const;

export function hullAnswer({ d, levels }: Problem, slip?: (typeof SLIPS)[number]) {
  const mostPops = slip === "pops once" ? 1 : slip === "never pops" ? 0 : Infinity;
  const kept = slip === "never pops the second point" ? 2 : 1;
  const sums = [0];
  const hull: number[] = [];
  const rise = (from: number, to: number) => (sums[to] - sums[from]) / (to - from);

  let total = 0;
  for (const [i, { a, x }] of levels.entries()) {
    for (let pops = 0; pops < mostPops && hull.length > kept; pops++) {
      if (rise(hull.at(-2)!, hull.at(-1)!) < rise(hull.at(-1)!, i)) break;
      hull.pop();
    }
    hull.push(i);
    sums.push(sums[i] + a);
    const damage = (at: number) => (sums[i + 1] - sums[hull[at]]) / (x + (i - hull[at]) * d);
    let [low, high] = [0, hull.length - 1];
    if (high > 0 && slip === "misses the first point") low++;
    if (high > 0 && slip === "misses the last point") high--;
    while (low < high) {
      const middle = (low + high) >> 1;
      [low, high] = damage(middle) < damage(middle + 1) ? [middle + 1, high] : [low, middle];
    }
    total += damage(low);
  }
  return total.toFixed(0);
}
