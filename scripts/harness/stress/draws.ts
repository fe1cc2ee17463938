/** The endless row of cases that stress draws. */
import { Family, Recipe } from "../../families";
import { seededDraw } from "../../families/draw";

/** The most levels in a case, unless more are asked for. */
export const SMALL_N = 64;

/** Takes the families in turn. Given `largest`, the first round has just that many levels. */
export function* drawRecipes(
  families: Family[],
  seed: number,
  largest?: number,
): Generator<Recipe> {
  const draw = seededDraw(seed);

  /** Small sizes are likelier, but in every other round all up to `largest` are alike. */
  function size(round: number): number {
    if (largest === undefined) return draw(1, 2 ** draw(2, Math.log2(SMALL_N)));
    if (round === 0) return largest;
    const most = round % 2 ? 2 ** draw(1, 32 - Math.clz32(largest)) : largest;
    return draw(1, Math.min(most, largest));
  }

  for (let round = 0; ; round++) {
    for (const family of families) yield { family, n: size(round), seed: draw(0, 2 ** 32 - 1) };
  }
}
