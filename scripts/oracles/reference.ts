/** The expected answer at full size: hull and binary search in BigInt throughout. O(n log n). */
import { Problem } from "../common/problem";
import { Ratio, roundHalfUp, Total, totalOf } from "./total";

interface Point {
  across: bigint;
  up: bigint;
}

function slope(from: Point, to: Point): Ratio {
  return [to.up - from.up, to.across - from.across];
}

function isLess([p, q]: Ratio, [r, s]: Ratio): boolean {
  return p * s < r * q;
}

/** Each level's y: the steepest slope from a point (j·d, a_1 + … + a_j) to the level's own. */
export function referenceDamages({ d, levels }: Problem): Ratio[] {
  const hull: Point[] = [];
  let health = 0n;
  return levels.map(({ a, x }, index) => {
    const point = { across: BigInt(index) * BigInt(d), up: health };
    while (hull.length > 1) {
      const last = hull[hull.length - 1];
      if (isLess(slope(hull[hull.length - 2], last), slope(last, point))) break;
      hull.pop();
    }
    // With d = 0 all points share one vertical line, and the lowest is the whole hull.
    if (d > 0 || index === 0) hull.push(point);

    health += BigInt(a);
    const door = { across: point.across + BigInt(x), up: health };
    let [from, to] = [0, hull.length - 1];
    while (from < to) {
      const middle = Math.floor((from + to) / 2);
      if (isLess(slope(hull[middle], door), slope(hull[middle + 1], door))) from = middle + 1;
      else to = middle;
    }
    return slope(hull[from], door);
  });
}

export function referenceTotal(problem: Problem): Total {
  return totalOf(referenceDamages(problem));
}

export function reference(problem: Problem): bigint {
  return referenceTotal(problem)(roundHalfUp);
}
