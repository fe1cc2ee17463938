/** Notes on a program that printed nothing, as one that calls freopen does. */
import { SUBTASK_SIZES } from "../../common/problem";
import { Run } from "../running/run";

/** The smallest subtask, which even a cubic algorithm gets through. It is also bench's smallest. */
const QUICK_N = SUBTASK_SIZES[0];
const STANDARD_STREAMS = "as judges for this problem use stdin and stdout";

let hasNotedWaiting = false;

/** Says once why any of `runs` may have ended well with no answer. */
export function noteSilence(runs: (Run | undefined)[]): void {
  if (!runs.some((run) => run?.status === 0 && !run.stdout.trim())) return;
  console.error(
    `note: the program exited with 0 and printed nothing; freopen may be why, ${STANDARD_STREAMS}`,
  );
}

/** Speaks at the first such run, since few would sit through the time limit on every case. */
export function noteWaiting(run?: Run, n: number = Infinity): void {
  if (hasNotedWaiting || run?.stopped !== "time" || run.stdout.trim() || n > QUICK_N) return;
  hasNotedWaiting = true;
  console.error(
    "note: the program printed nothing on a small input, and may be waiting for input that never" +
      ` comes; freopen may be why, ${STANDARD_STREAMS}`,
  );
}
