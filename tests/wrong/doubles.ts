/** Right but for rounding: doubles throughout. The argument "bug" has it pop one vertex at most. */
import { problem } from "./read";

const mostPops = process.argv[2] === "bug" ? 1 : Infinity;
const sums = [0];
const hull: number[] = [];
const rise = (from: number, to: number) => (sums[to] - sums[from]) / (to - from);

let total = 0;
for (const [i, { a, x }] of problem.levels.entries()) {
  for (let pops = 0; pops < mostPops && hull.length > 1; pops++) {
    if (rise(hull.at(-2)!, hull.at(-1)!) < rise(hull.at(-1)!, i)) break;
    hull.pop();
  }
  hull.push(i);
  sums.push(sums[i] + a);
  const damage = (at: number) => (sums[i + 1] - sums[hull[at]]) / (x + (i - hull[at]) * problem.d);
  let [low, high] = [0, hull.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = damage(middle) < damage(middle + 1) ? [middle + 1, high] : [low, middle];
  }
  total += damage(low);
}
console.log(total.toFixed(0));
