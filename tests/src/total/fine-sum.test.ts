/** Inputs that need the fine sum's bound, its corrections, its carry and its limbs. */
import { reference, referenceDamages } from "../../../scripts/oracles/reference";
import { roundHalfUp } from "../../../scripts/oracles/total";
import { MAX_LEVELS, MAX_VALUE } from "../../../src/levels";
import { roundedTotal } from "../../../src/total";
import { exactTotal } from "../../../src/total/exact-sum";
import { fineTotal } from "../../../src/total/fine-sum";
import { aroundHalf, LOW_BITS_SET, RAMP, triangle } from "../../support/problems";
import { parsedTangents, solve, syntheticTangents } from "../../support/solver";

jest.mock("../../../src/total/exact-sum", () => ({
  exactTotal: jest.fn(jest.requireActual("../../../src/total/exact-sum").exactTotal),
}));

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

test("makes up for healths and distances that all round the same way", () => {
  // The largest healths round up by 63, and the largest distances round down by 1.
  const d = 18e9;
  const levels = Array.from({ length: 1e6 - 1 }, () => ({ a: 1e12, x: d + 4e6 + 1 }));
  levels[0].a -= 63;
  // A last level that costs a / 10^10 puts the total just over 10^-9 below a half.
  const total = referenceDamages({ d, levels }).reduce((sum, [p, q]) => sum + (p << 99n) / q, 0n);
  const decimals = Number(((total * 10n ** 10n) >> 99n) % 10n ** 10n);
  levels.push({ a: 90.5e10 - decimals - 11, x: 1e10 });
  const { rounded, isSure } = fineTotal(parsedTangents({ d, levels }));
  expect([rounded, isSure]).toEqual([(total >> 99n) + 90n, true]);
});

test("with d = 0, the bound grows with the total, as the losses of the fraction do", () => {
  // The ramp costs next to nothing. After it, 64 more health is lost in a double, so x = 1 then
  // gives a correction of 64, which rounds the fraction to 2^-46.
  // That health is otherwise whole limbs, which leaves the total's lower limb small.
  const { step, steps } = RAMP;
  const pairs = 211_000;
  const health = BigInt(step) * BigInt(steps) + 64n;
  // Between those, levels at `far` put 0.49 of that unit in, to be rounded away each time.
  let far = 10n ** 12n;
  while ((((health << 46n) % far) * 100n) / far !== 49n) far--;
  const before = triangle(steps) + BigInt(pairs + 1) * health;
  // A last level at the same distance puts the total less than 10^-12 above a half.
  const top = before * far + BigInt(pairs + 1) * health;
  const more = far / 2n + 1n - (top % far);
  const last = more < 0n ? more + far : more;

  const count = steps + 2 * pairs + 2;
  const tangents = syntheticTangents(0, count, (i) => {
    if (i <= steps) return i < steps ? [step, step] : [64, 1];
    if (i === count - 1) return [Number(last), Number(far)];
    return [0, (i - steps) % 2 ? Number(far) : 1];
  });
  jest.mocked(exactTotal).mockClear();
  expect(roundedTotal(tangents)).toBe(roundHalfUp([top + last, far]));
  expect(exactTotal).toHaveBeenCalled();
});
