/** The closing lines on time and memory, where the cases differ. */
import { summary } from "../../../../scripts/harness/judging/report";
import { runWith } from "../../../support/run";

function closingLines(runs: Record<string, object>) {
  const results = Object.entries(runs).map(([name, figures]) => ({
    name,
    group: "folder",
    run: runWith(figures),
  }));
  return summary(results, { seconds: 2, megabytes: 128 }).split("\n").slice(-2);
}

const QUICK = { seconds: 0.1, megabytes: 64 };
const SLOW = { seconds: 0.5, megabytes: 32 };
const PEAK = "peak memory: 64.0 MB, 50% of 128.0 MB (quick)";

test("each names its own worst case, and says nothing of another that was stopped", () => {
  const flood = { seconds: 0.2, stopped: "output" };
  expect(closingLines({ flood, slow: SLOW, quick: QUICK, last: flood })).toEqual([
    "slowest:     500 ms, 25% of 2000 ms (slow)",
    PEAK,
  ]);
});

test("only the line that names a stopped run says so", () => {
  const hang = { seconds: 6, stopped: "time" };
  expect(closingLines({ quick: QUICK, hang, slow: SLOW })).toEqual([
    "slowest:     6000 ms, 300% of 2000 ms (hang), when it was stopped",
    PEAK,
  ]);
});
