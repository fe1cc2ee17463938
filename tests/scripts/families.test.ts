/** Each family is legal, repeatable, and as hard as its name says. */
import { createHash } from "node:crypto";
import { formatProblem } from "../../scripts/common/problem";
import { Family, FAMILY_NAMES, generate } from "../../scripts/families";
import { reference, referenceDamages } from "../../scripts/oracles/reference";
import { sumRatios } from "../../scripts/oracles/total";

const make = (family: Family, n: number, seed = 1) => generate({ family, n, seed });

/** The total's fractional part minus a half, as [numerator, denominator]. */
function offHalf(family: Family, n: number) {
  const [top, bottom] = sumRatios(referenceDamages(make(family, n)));
  return [2n * (top % bottom) - bottom, 2n * bottom];
}

describe.each(FAMILY_NAMES)("%s", (family) => {
  test("stays within the statement's limits", () => {
    for (const n of [...Array.from({ length: 60 }, (_, i) => i + 1), 1000, 1e5]) {
      const { d, levels } = make(family, n, n);
      const values = [d, ...levels.flatMap(({ a, x }) => [a, x])];
      expect(levels.length).toBe(n);
      expect(values.filter((v) => !(Number.isInteger(v) && v >= 1 && v <= 1e12))).toEqual([]);
    }
  });

  test("depends on the seed alone", () => {
    expect(make(family, 20)).toEqual(make(family, 20));
    if (family !== "maximum") expect(make(family, 20, 2)).not.toEqual(make(family, 20));
  });
});

// People keep a gen line in place of its input, so these bytes must never change.
test.each([
  ["random", "389daec55966df48"],
  ["medium", "27129438da179226"],
  ["small", "d8c68f6d79b4a842"],
  ["log-uniform", "96ecdb172acb1425"],
  ["maximum", "77f007b71f2bad1a"],
  ["huge-total", "ac2b22ef43623ab1"],
  ["full-hull", "923b82ec3a8f63f0"],
  ["pops", "f77a63d4fb8e1df4"],
  ["collinear", "e35618b4aba113b0"],
  ["nearly-collinear", "ad03edee27f0dfff"],
  ["near-ties", "844436cde11d40c3"],
  ["exact-half", "990e6fa1a5f32ca4"],
  ["below-half", "2e1f565f839d2ab8"],
  ["above-half", "bf85b8acbf6d38b9"],
  ["long-fractions", "36e467cfc35e1f62"],
] as const)("%s keeps its released bytes", (family, digest) => {
  const text = formatProblem(make(family, 100, 7));
  expect(createHash("sha256").update(text).digest("hex").slice(0, 16)).toBe(digest);
});

test("huge-total nears 10^17", () => {
  expect(reference(make("huge-total", 1e5))).toBeGreaterThan(9e16);
});

test("full-hull keeps every point, and its tangents fall all along it", () => {
  const { d, levels } = make("full-hull", 1e5);
  expect(levels.every(({ a }, i) => i === 0 || a > levels[i - 1].a)).toBe(true);
  const tenths = referenceDamages({ d, levels }).map(([, distance], i) => {
    const back = Number(distance - BigInt(levels[i].x)) / d;
    return Math.floor((10 * back) / (i + 1));
  });
  for (let tenth = 0; tenth < 10; tenth++) {
    expect(tenths.filter((found) => found === tenth).length).toBeGreaterThan(3000);
  }
});

test("near-ties has pairs whose cross products differ by 1", () => {
  const { d, levels } = make("near-ties", 100);
  const gaps = levels.flatMap(({ a, x }, i) =>
    i % 2 ? [BigInt(levels[i - 1].a) * BigInt(x) - BigInt(a) * BigInt(d)] : [],
  );
  expect(new Set(gaps)).toEqual(new Set([1n, -1n]));
});

test.each([1, 2, 3, 50, 2000])("exact-half is exactly a half at n = %i", (n) => {
  expect(offHalf("exact-half", n)[0]).toBe(0n);
});

test("exact-half has unlike denominators", () => {
  expect(new Set(make("exact-half", 1e5).levels.map(({ x }) => x)).size).toBeGreaterThan(99_900);
});

test.each([
  ["below-half", -1n],
  ["above-half", 1n],
] as const)("%s misses by less than 10^-500", (family, sign) => {
  for (const n of [44, 45, 2000]) {
    const [top, bottom] = offHalf(family, n);
    expect(top * sign).toBeGreaterThan(0n);
    expect(top * sign * 10n ** 500n).toBeLessThan(bottom);
  }
});

test("long-fractions is within 10^-11 of a half", () => {
  const [top, bottom] = offHalf("long-fractions", 2000);
  expect((top * 10n ** 11n) / bottom).toBe(0n);
});
