/** Rounds the total half up, with the cheapest sum whose error bound proves the result. */
import { exactTotal } from "./exact-sum";
import { fineTotal } from "./fine-sum";
import { Tangents } from "./tangents";

/** u: one operation on doubles is off by at most this share of its result. */
const UNIT = 2 ** -53;

export function roundedTotal(tangents: Tangents): bigint {
  const quick = quickTotal(tangents);
  if (quick !== undefined) return quick;
  const fine = fineTotal(tangents);
  return fine !== undefined ? fine : exactTotal(tangents);
}

function quickTotal({ levels, high, low, starts }: Tangents): bigint | undefined {
  const { count, spacing, values } = levels;
  let total = 0;
  for (let level = 0; level < count; level++) {
    const start = starts[level];
    const health = high[level + 1] - high[start] + (low[level + 1] - low[start]);
    total += health / (values[2 * level + 1] + (level - start) * spacing);
  }
  // A term has 4 roundings and passes through at most n - 1 additions, and none is negative.
  // The spare u covers the products of errors, as (n + 3)² u < 1/1000.
  const bound = (count + 4) * UNIT * total;
  const nearest = Math.round(total);
  return Math.abs(total - nearest) + bound < 0.5 ? BigInt(nearest) : undefined;
}
