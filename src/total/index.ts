/** Rounds the total half up, with the cheapest sum whose error bound proves the result. */
import { Tangents } from "../tangents";
import { fineTotal } from "./fine-sum";
import { exactTotal } from "./exact-sum";

/** u: one operation on doubles is off by at most this share of its result. */
const UNIT = 2 ** -53;

export function roundedTotal(tangents: Tangents): bigint {
  const quick = quickTotal(tangents);
  if (quick !== undefined) return quick;
  const { rounded, isSure, sums } = fineTotal(tangents);
  return isSure ? rounded : exactTotal(tangents, sums, rounded);
}

function quickTotal({ levels, estimate }: Tangents): bigint | undefined {
  // A term has 4 roundings and passes through at most n - 1 additions, and none is negative.
  // The spare u covers the products of errors, as (n + 3)² u < 1/1000.
  const bound = (levels.count + 4) * UNIT * estimate;
  const nearest = Math.round(estimate);
  return Math.abs(estimate - nearest) + bound < 0.5 ? BigInt(nearest) : undefined;
}
