import { generate } from "../../../../scripts/families";
import { shrink } from "../../../../scripts/harness/stress/shrink";

test("shrinking keeps what the failure needs, and no more", async () => {
  const problem = generate({ family: "random", n: 50, seed: 1 });
  const small = await shrink(
    problem,
    async ({ levels }) => levels.length > 1 && levels[1].a > 6,
    Infinity,
  );
  expect(small).toEqual({
    d: 1,
    levels: [
      { a: 1, x: 1 },
      { a: 7, x: 1 },
    ],
  });
});
