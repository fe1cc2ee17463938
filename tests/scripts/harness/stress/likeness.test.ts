/** Which smaller failures may take the place of a larger one. */
import { Attempt } from "../../../../scripts/harness/stress/attempt";
import { failsAlike } from "../../../../scripts/harness/stress/likeness";

const limits = { seconds: 1, megabytes: Infinity };

/** A WA from "output/answer". */
function wrong(text: string) {
  const [stdout, answer] = text.split("/");
  const miss = { isRounding: false, isTie: false };
  return { verdict: "WA", run: { stdout: `${stdout}\n` }, expected: { answer }, miss } as Attempt;
}

test.each([
  // A miss stays at 2, or at 1 if it is no more.
  ["900/500", "900/500", "84/82", true],
  ["900/500", "900/500", "80/82", true],
  ["900/500", "900/500", "2/0", true],
  ["900/500", "900/500", "3/2", false],
  ["900/500", "900/500", "-0/0", false],
  ["9/8", "9/8", "3/2", true],
  ["9/8", "9/8", "-0/0", false],
  ["9/8", "6/4", "3/2", false],
  ["07/7", "07/7", "01/1", true],
  // It keeps 1% of the answer.
  ["9000/5000", "9000/5000", "1010/1000", true],
  ["9000/5000", "9000/5000", "1009/1000", false],
  ["9000/5000", "9000/5000", "-1956670936/2338296360", true],
  // Or half of its first share.
  ["100100/100000", "100100/100000", "10005/10000", true],
  ["100100/100000", "100100/100000", "10004/10000", false],
  ["100100/100000", "10005/10000", "10004/10000", false],
  // Doubles cannot tell these apart.
  [...Array(2).fill("90000000000000002/90000000000000000"), "3/2", false],
  // An integer stays one, and other output stays other.
  ["900/500", "900/500", "1e+06/1000000", false],
  ["nan/500", "nan/500", "-0/0", false],
  ["nan/500", "nan/500", "inf/1", true],
])("from %s by way of %s, %s is kept: %s", (first, latest, next, isKept) => {
  expect(failsAlike(wrong(first), wrong(latest), wrong(next), limits)).toBe(isKept);
});

test("a crash shrinks whatever it printed first", () => {
  const crash = (text: string) => ({ ...wrong(text), verdict: "RE", miss: undefined }) as Attempt;
  expect(failsAlike(crash("900/500"), crash("900/500"), crash("/1"), limits)).toBe(true);
});

test("a TLE does not shrink to the edge of the limit", () => {
  const taking = (seconds: number) => ({ verdict: "TLE", run: { seconds } }) as Attempt;
  const isKept = (seconds: number) => failsAlike(taking(3), taking(3), taking(seconds), limits);
  expect([1.1, 2.5].map(isKept)).toEqual([false, true]);
});
