/** Every kind of generated input, by name. */
import { npmCommand } from "../common/npm";
import { MAX, Problem } from "../common/problem";
import { Generate, seededDraw } from "./draw";
import { exactHalf, longFractions, nearHalf } from "./halves";
import { fullHull, hugeTotal, line, logUniform, maximum, nearTies, pops, uniform } from "./shapes";

export const FAMILIES = {
  random: { make: uniform(MAX), about: "values up to 10^12" },
  medium: { make: uniform(1e6), about: "values up to 10^6" },
  small: { make: uniform(10), about: "values up to 10, with many ties" },
  "log-uniform": { make: logUniform, about: "values of every magnitude" },
  maximum: { make: maximum, about: "every value at 10^12" },
  "huge-total": { make: hugeTotal, about: "a total near n * 10^12" },
  "full-hull": { make: fullHull, about: "a hull that keeps every point, tangents all along it" },
  pops: { make: pops, about: "long runs of pops" },
  collinear: { make: line(0), about: "all points on one line" },
  "nearly-collinear": { make: line(3), about: "all points next to one line, with huge sums" },
  "near-ties": { make: nearTies, about: "tangents that doubles cannot tell apart" },
  "exact-half": { make: exactHalf, about: "a total of exactly a half, from unlike denominators" },
  "below-half": { make: nearHalf(-1n), about: "just under a half: within 10^-500 from n = 44" },
  "above-half": { make: nearHalf(1n), about: "just over a half: within 10^-500 from n = 44" },
  "long-fractions": { make: longFractions, about: "near a half, with the longest denominators" },
} satisfies Record<string, { make: Generate; about: string }>;

export type Family = keyof typeof FAMILIES;

export const FAMILY_NAMES = Object.keys(FAMILIES) as Family[];

/** All that is needed to get one input again. */
export interface Recipe {
  family: Family;
  n: number;
  seed: number;
}

export function generate({ family, n, seed }: Recipe): Problem {
  return FAMILIES[family].make(n, seededDraw(seed));
}

export function genCommand({ family, n, seed }: Recipe): string {
  return npmCommand(`run -s gen -- ${family} --n ${n} --seed ${seed}`);
}
