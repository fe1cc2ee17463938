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

/** Each prints the same, so that only what its name says can tell two of them apart. */
const like = (verdict: string, miss?: object, seconds = 0) =>
  ({ verdict, miss, run: { stdout: "9\n", seconds }, expected: { answer: "8" } }) as Attempt;

const KINDS = {
  "a bug": like("WA", { isRounding: false, isTie: false }),
  "a bug 1 from the total": like("WA", { isRounding: false, isTie: false, isFar: true }),
  "a bug at a tie": like("WA", { isRounding: false, isTie: true }),
  "a rounding miss": like("WA", { isRounding: true, isTie: false }),
  "a rounded tie": like("WA", { isRounding: true, isTie: true }),
  "a pass by -e": like("AC", { isRounding: false, isTie: false }),
  "a pass": like("AC"),
  "a flood": like("WA"),
  "a crash": like("RE"),
  "a long TLE": like("TLE", undefined, 2.5),
  "a TLE of twice the limit": like("TLE", undefined, 2),
};

test.each([
  // The verdict stays.
  ["a crash", "a pass", false],
  ["a crash", "a flood", false],
  ["a crash", "a long TLE", false],
  ["a bug", "a pass by -e", false],
  // A TLE keeps clear of the limit.
  ["a long TLE", "a long TLE", true],
  ["a long TLE", "a TLE of twice the limit", false],
  // A failure with no answer stays one, and so does one with an answer.
  ["a crash", "a crash", true],
  ["a flood", "a flood", true],
  ["a flood", "a bug", false],
  ["a bug", "a flood", false],
  // A bug and rounding never turn into each other.
  ["a bug", "a bug", true],
  ["a bug", "a rounding miss", false],
  ["a bug", "a rounded tie", false],
  ["a rounding miss", "a bug", false],
  // An output that is 1 or more from the total stays so.
  ["a bug 1 from the total", "a bug 1 from the total", true],
  ["a bug 1 from the total", "a bug", false],
  ["a bug", "a bug 1 from the total", true],
  // Only rounding may arrive at a tie.
  ["a bug", "a bug at a tie", false],
  ["a bug at a tie", "a bug at a tie", true],
  ["a bug at a tie", "a bug", true],
  ["a rounding miss", "a rounded tie", true],
] as const)("%s may shrink to %s: %s", (latest, next, isKept) => {
  expect(failsAlike(KINDS[latest], KINDS[latest], KINDS[next], limits)).toBe(isKept);
});

test("a crash shrinks whatever it printed first", () => {
  const crash = (text: string) => ({ ...wrong(text), verdict: "RE", miss: undefined }) as Attempt;
  expect(failsAlike(crash("900/500"), crash("900/500"), crash("/1"), limits)).toBe(true);
});

test.each([
  [139, 139, true],
  [139, 136, false],
  [1, 3, false],
  ["SIGSEGV", "SIGSEGV", true],
  ["SIGSEGV", "SIGFPE", false],
])("a crash that ends with %s may shrink to one with %s: %s", (before, after, isKept) => {
  const crash = (status: unknown) => ({ verdict: "RE", run: { status } }) as Attempt;
  expect(failsAlike(crash(before), crash(before), crash(after), limits)).toBe(isKept);
});
