/** Families that exercise the parser, the hull and the search. */
import { Level, MAX } from "../common/problem";
import { Generate, times } from "./draw";
import { inverse } from "./modular";

export function uniform(most: number): Generate {
  return (n, draw) => ({
    d: draw(1, most),
    levels: times(n, () => ({ a: draw(1, most), x: draw(1, most) })),
  });
}

export const logUniform: Generate = (n, draw) => {
  const value = (): number => {
    const least = 2 ** draw(0, 39);
    return draw(least, Math.min(2 * least - 1, MAX));
  };
  return { d: value(), levels: times(n, () => ({ a: value(), x: value() })) };
};

export const maximum: Generate = (n) => ({ d: MAX, levels: times(n, () => ({ a: MAX, x: MAX })) });

export const hugeTotal: Generate = (n, draw) => ({
  d: draw(10, MAX),
  levels: times(n, () => ({ a: draw(0.99 * MAX, MAX), x: draw(0, 9) > 0 ? 1 : draw(2, 9) })),
});

/** Health rises by about one step a level. At x = (1 + m² / 2i)·d, level i looks m zombies back. */
export const fullHull: Generate = (n, draw) => {
  const step = Math.floor(MAX / n);
  const d = Math.floor(step / 2);
  const levels = times(n, (i) => {
    const back = draw(0, i);
    const lead = Math.floor((d * back * back) / (2 * (i + 1 - back)));
    return { a: (i + 1) * step - draw(0, step >> 4), x: Math.min(d + lead, MAX) };
  });
  return { d, levels };
};

/** Health climbs for about √n levels, and then a run of weak zombies pops what the climb built. */
export const pops: Generate = (n, draw) => {
  const run = Math.ceil(Math.sqrt(n));
  const levels = times(n, (i) => {
    const phase = i % (run + 1);
    const a = phase === run ? draw(1, 9) : MAX - (run - phase) * 1000 + draw(0, 999);
    return { a, x: draw(1, MAX) };
  });
  return { d: draw(1, MAX), levels };
};

/** Every a is within `wobble` of the others and x is next to d, so all starts nearly tie. */
export function line(wobble: number): Generate {
  return (n, draw) => {
    const health = draw(0.9 * MAX, MAX);
    const d = draw(0.1 * MAX, 0.9 * MAX);
    return { d, levels: times(n, () => ({ a: health - draw(0, wobble), x: d + draw(-1, 1) })) };
  };
}

/** Pairs of levels with a_1·x_2 − a_2·d = ±1: the second level's two starts differ by 10^-24. */
export const nearTies: Generate = (n, draw) => {
  const d = 999_999_999_989; // A prime, so that every smaller a has an inverse.
  const levels: Level[] = [];
  while (levels.length < n) {
    const a = draw(0.9 * MAX, d - 1);
    const root = Number(inverse(BigInt(a), BigInt(d)));
    // The smaller root keeps the second zombie weak, so that no later level looks back past it.
    const [x, gap] = 2 * root < d ? [root, 1n] : [d - root, -1n];
    const second = Number((BigInt(a) * BigInt(x) - gap) / BigInt(d));
    if (second > 0) levels.push({ a, x: draw(1, d) }, { a: second, x });
  }
  return { d, levels: levels.slice(0, n) };
};
