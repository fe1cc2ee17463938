import { createHash } from "node:crypto";
import { formatProblem } from "../../../../scripts/common/problem";
import { FAMILY_NAMES, generate } from "../../../../scripts/families";
import { drawRecipes } from "../../../../scripts/harness/stress/draws";

function drawn(count: number, largest?: number) {
  const recipes = drawRecipes(FAMILY_NAMES, 1, largest);
  return Array.from({ length: count }, () => recipes.next().value);
}

test("without --n, draws the released cases", () => {
  const text = drawn(40).map(generate).map(formatProblem).join("");
  expect(createHash("sha256").update(text).digest("hex").slice(0, 16)).toBe("d92dbba03920921c");
});

test.each([1, 2, 100, 1e5])(
  "with --n, %i comes first, and then sizes spread up to it",
  (largest) => {
    const sizes = drawn(300, largest).map(({ n }) => n);
    expect(sizes.splice(0, FAMILY_NAMES.length)).toEqual(FAMILY_NAMES.map(() => largest));
    expect(Math.min(...sizes)).toBe(1);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(largest);
    const tenths = new Set(sizes.map((n) => Math.ceil((10 * n) / largest)));
    expect(tenths.size).toBe(Math.min(largest, 10));
  },
);
