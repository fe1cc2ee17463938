/**
 * Adds two fractions of polynomials modulo x^M − i by a fast Fourier transform. O(M log M).
 * It splits x^m − r into x^(m/2) − √r and x^(m/2) + √r, down to single points, adds there, and
 * joins the halves again. Node 1 is x^M − i, and node j splits into nodes 2j and 2j + 1.
 */

/** The most that a root is off by, in units of u = 2^-53, if Math.cos and Math.sin are within 2u. */
export const ROOT_BOUND = 5;

/** The most that a result is off by, if no coefficient passes `largest`: see docs/algorithm.md. */
export function roundingBound(points: number, largest: number): number {
  const steps = (32 - Math.clz32(points)) >> 1;
  const share = (3 * steps * (6.5 + 2 * ROOT_BOUND) + 4) * 2 ** -53;
  return 2 * points * largest * largest * share;
}

/** Each node's √r, as a (real, imaginary) pair. */
export function rootTable(points: number): Float64Array {
  const roots = new Float64Array(2 * points).fill(Math.SQRT1_2, 2, 4);
  // An even node's root is at an angle below π/2, and the next node's is i times that.
  function fill(node: number, shareOfPi: number): void {
    roots[2 * node] = roots[2 * node + 3] = Math.cos(Math.PI * shareOfPi);
    roots[2 * node + 1] = Math.sin(Math.PI * shareOfPi);
    roots[2 * node + 2] = -roots[2 * node + 1];
    if (2 * node >= points) return;
    fill(2 * node, shareOfPi / 2);
    fill(2 * node + 2, shareOfPi / 2 + 0.25);
  }
  fill(2, 0.125);
  return roots;
}

export interface FractionAdder {
  /** For each power of x, it takes four pairs from p/q and r/s, and gives two: M·(ps + rq), M·qs. */
  data: Float64Array;
  /** `points` is M, a power of two from 4 up. */
  addFractions(points: number): void;
}

// The two parts of a complex number, x + yi, are kept on one line.
// prettier-ignore
export function fractionAdder(mostPoints: number): FractionAdder {
  const z = new Float64Array(8 * mostPoints);
  const roots = rootTable(mostPoints);

  /** Two splits in one step, with w = ⁴√r: from a, b, c and d to a + wb + w²c + w³d and its like. */
  function splitFour(from: number, quarter: number, node: number): void {
    const x1 = roots[4 * node], y1 = roots[4 * node + 1];
    const x2 = roots[2 * node], y2 = roots[2 * node + 1];
    const x3 = x1 * x2 - y1 * y2, y3 = x1 * y2 + y1 * x2;
    for (let a = from; a < from + quarter; a += 2) {
      const b = a + quarter, c = b + quarter, d = c + quarter;
      const ax = z[a], ay = z[a + 1];
      const bx = z[b] * x1 - z[b + 1] * y1, by = z[b] * y1 + z[b + 1] * x1;
      const cx = z[c] * x2 - z[c + 1] * y2, cy = z[c] * y2 + z[c + 1] * x2;
      const dx = z[d] * x3 - z[d + 1] * y3, dy = z[d] * y3 + z[d + 1] * x3;
      z[a] = ax + cx + (bx + dx); z[a + 1] = ay + cy + (by + dy);
      z[b] = ax + cx - (bx + dx); z[b + 1] = ay + cy - (by + dy);
      z[c] = ax - cx - (by - dy); z[c + 1] = ay - cy + (bx - dx);
      z[d] = ax - cx + (by - dy); z[d + 1] = ay - cy - (bx - dx);
    }
  }

  /** Undoes splitFour, but for a factor of 4. */
  function joinFour(from: number, quarter: number, node: number): void {
    const x1 = roots[4 * node], y1 = roots[4 * node + 1];
    const x2 = roots[2 * node], y2 = roots[2 * node + 1];
    const x3 = x1 * x2 - y1 * y2, y3 = x1 * y2 + y1 * x2;
    for (let a = from; a < from + quarter; a += 2) {
      const b = a + quarter, c = b + quarter, d = c + quarter;
      const px = z[a] + z[b], py = z[a + 1] + z[b + 1], qx = z[a] - z[b], qy = z[a + 1] - z[b + 1];
      const rx = z[c] + z[d], ry = z[c + 1] + z[d + 1], sx = z[c] - z[d], sy = z[c + 1] - z[d + 1];
      z[a] = px + rx; z[a + 1] = py + ry;
      z[b] = (qx + sy) * x1 + (qy - sx) * y1; z[b + 1] = (qy - sx) * x1 - (qx + sy) * y1;
      z[c] = (px - rx) * x2 + (py - ry) * y2; z[c + 1] = (py - ry) * x2 - (px - rx) * y2;
      z[d] = (qx - sy) * x3 + (qy + sx) * y3; z[d + 1] = (qy + sx) * x3 - (qx - sy) * y3;
    }
  }

  /** A sum takes half the room, so it goes to half the index, where all has been read. */
  function addFourPoints(from: number): void {
    for (let at = from, to = from >> 1; at < from + 32; at += 8, to += 4) {
      const px = z[at], py = z[at + 1], qx = z[at + 2], qy = z[at + 3];
      const rx = z[at + 4], ry = z[at + 5], sx = z[at + 6], sy = z[at + 7];
      z[to] = px * sx - py * sy + (rx * qx - ry * qy);
      z[to + 1] = px * sy + py * sx + (rx * qy + ry * qx);
      z[to + 2] = qx * sx - qy * sy; z[to + 3] = qx * sy + qy * sx;
    }
  }

  function addNode(from: number, size: number, node: number): void {
    const quarter = size >> 2;
    splitFour(from, quarter, node);
    if (quarter === 8) addFourPoints(from);
    else for (let k = 0; k < 4; k++) addNode(from + k * quarter, quarter, 4 * node + k);
    joinFour(from >> 1, quarter >> 1, node);
  }

  /** One split, by √i. Inline, its loop would have V8 compile addFractions again and again. */
  function splitTwo(half: number): void {
    for (let a = 0, b = half; a < half; a += 2, b += 2) {
      const x = (z[b] - z[b + 1]) * Math.SQRT1_2, y = (z[b] + z[b + 1]) * Math.SQRT1_2;
      z[b] = z[a] - x; z[b + 1] = z[a + 1] - y;
      z[a] += x; z[a + 1] += y;
    }
  }

  /** Undoes splitTwo, but for a factor of 2. */
  function joinTwo(half: number): void {
    for (let a = 0, b = half; a < half; a += 2, b += 2) {
      const x = z[a] - z[b], y = z[a + 1] - z[b + 1];
      z[a] += z[b]; z[a + 1] += z[b + 1];
      z[b] = (x + y) * Math.SQRT1_2; z[b + 1] = (y - x) * Math.SQRT1_2;
    }
  }

  function addFractions(points: number): void {
    const isPowerOfFour = Math.clz32(points) % 2 === 1;
    if (isPowerOfFour) return addNode(0, 8 * points, 1);
    splitTwo(4 * points);
    addNode(0, 4 * points, 2);
    addNode(4 * points, 4 * points, 3);
    joinTwo(2 * points);
  }
  return { data: z, addFractions };
}
