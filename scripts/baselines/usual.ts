/** The usual Node submission: split the text, then the same algorithm in plain doubles. Inexact. */
import { readFileSync } from "node:fs";

function solve(words: string[]): number {
  const n = Number(words[0]);
  const d = Number(words[1]);
  const sums = new Float64Array(n + 1);
  const hull = new Int32Array(n);
  const slope = (from: number, across: number, up: number): number =>
    (up - sums[from]) / (across - from * d);

  let total = 0;
  for (let i = 0, size = 0; i < n; i++) {
    while (size > 1) {
      const last = hull[size - 1];
      if (slope(hull[size - 2], last * d, sums[last]) < slope(last, i * d, sums[i])) break;
      size--;
    }
    hull[size++] = i;
    const up = (sums[i + 1] = sums[i] + Number(words[2 * i + 2]));
    const across = i * d + Number(words[2 * i + 3]);
    let first = 0;
    for (let last = size - 1; first < last;) {
      const middle = (first + last) >> 1;
      if (slope(hull[middle], across, up) < slope(hull[middle + 1], across, up)) first = middle + 1;
      else last = middle;
    }
    total += slope(hull[first], across, up);
  }
  return total;
}

console.log(solve(readFileSync(0, "latin1").trim().split(/\s+/)).toFixed(0));
