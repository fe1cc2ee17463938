/** Inputs that need the fine sum's bound for each level, its carry and its limbs. */
import { reference } from "../../scripts/oracles/reference";
import { roundHalfUp } from "../../scripts/oracles/total";
import { MAX_LEVELS, MAX_VALUE } from "../../src/levels";
import { fineTotal } from "../../src/total/fine-sum";
import { aroundHalf, LOW_BITS_SET, RAMP, triangle } from "../support/problems";
import { solve, syntheticTangents } from "../support/solver";

test.each([
  ["loses", 149n],
  ["gains", 250n],
])("next to a half, after the fraction %s 1.49u on every level", (_, hundredths) => {
  // A level costs just under 1, and that is 1.49u or 2.5u past a multiple of 4u. It is rounded to 1u
  // or 3u, and then again in the running fraction, where the tie goes to the multiple.
  let x = 100_000n;
  while ((((x - 1n) * 100n * 2n ** 53n) / x) % 400n !== hundredths) x++;
  const levels = Array(2000).fill({ a: Number(x) - 1, x: Number(x) });
  const sides = Object.values(aroundHalf({ d: MAX_VALUE, levels }, 2));
  expect(sides.map(solve)).toEqual(sides.map(reference));
});

test.each([
  [64, 64],
  [-64, 192],
])("carries off a long stretch of corrections of %i, the largest", (correction, extra) => {
  // After the ramp, x = 1 costs the whole health.
  const { step, steps } = RAMP;
  const stretch = 1000;
  const health = BigInt(step) * BigInt(steps) + BigInt(extra);
  expect(health - BigInt(Number(health))).toBe(BigInt(correction));
  const tangents = syntheticTangents(0, steps + stretch, (i) =>
    i < steps ? [step, step] : [i === steps ? extra : 0, 1],
  );
  const { rounded, isSure } = fineTotal(tangents);
  const total = triangle(steps) + BigInt(stretch) * health;
  expect([rounded, isSure]).toEqual([total, true]);
});

test("the total's lower limb stays exact when every level fills it", () => {
  const { rounded } = fineTotal(syntheticTangents(MAX_VALUE, MAX_LEVELS, () => [LOW_BITS_SET, 1]));
  expect(rounded).toBe(BigInt(LOW_BITS_SET) * BigInt(MAX_LEVELS));
});

test("a distance just past 2^53 keeps its last bit", () => {
  // The starts are set here, so that all long levels have one span and would be off the same way.
  const [d, span, n] = [2 ** 34 - 1, 2 ** 19 + 1, MAX_LEVELS];
  const tangents = syntheticTangents(d, n, (i) => [MAX_VALUE, i < span ? 1 : 2]);
  for (let i = span; i < n - 1; i++) tangents.starts[i] = i - span;
  const distance = BigInt(span) * BigInt(d) + 2n;
  const health = BigInt(span + 1) * BigInt(MAX_VALUE);
  const top = BigInt(span) * BigInt(MAX_VALUE) * distance + BigInt(n - 1 - span) * health;

  // The last level puts the total 1.2 · 10^-9 to either side of a half, just outside the bound.
  const x = 10n ** 11n;
  for (const miss of [-120n, 120n]) {
    const a = (3n * x) / 2n - ((top % distance) * x) / distance + miss;
    tangents.levels.values.set([Number(a), Number(x)], 2 * n - 2);
    const { rounded, isSure } = fineTotal(tangents);
    expect([rounded, isSure]).toEqual([roundHalfUp([top * x + a * distance, distance * x]), true]);
  }
});
