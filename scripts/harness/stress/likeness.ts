/** Whether a smaller input still shows the fault of a larger one, and as plainly. */
import { Attempt } from "./attempt";
import { absolute, parseInteger } from "../judging/rounding";
import { Limits } from "../judging/verdict";

/** A miss of 1 looks like rounding, and one of 0, as in "-0", like formatting. */
const PLAIN_DISTANCE = 2;
/** So does a miss in the last digits of a long answer. */
const PLAIN_SHARE = 0.01;

interface Miss {
  distance: number;
  /** The distance as a share of the answer. */
  share: number;
}

/** Gives nothing if the output is not one integer. */
function measureMiss({ run, expected }: Attempt): Miss | undefined {
  const output = parseInteger(run.stdout);
  if (output === undefined) return undefined;
  const distance = Number(absolute(output - BigInt(expected.answer)));
  return { distance, share: distance / Math.max(Number(expected.answer), 1) };
}

/** The share is held against the first failure's, or every step could halve it again. */
function staysPlain(first: Attempt, latest: Attempt, next: Attempt): boolean {
  const [start, before, after] = [first, latest, next].map(measureMiss);
  if (!start || !before || !after) return !before && !after;
  if (after.distance < Math.min(before.distance, PLAIN_DISTANCE)) return false;
  return after.share >= Math.min(start.share / 2, PLAIN_SHARE);
}

/**
 * Whether `next` may take the place of `latest`, the smallest failure found since `first`.
 * A bug must not shrink to rounding, nor look like it.
 */
export function failsAlike(
  first: Attempt,
  latest: Attempt,
  next: Attempt,
  limits: Limits,
): boolean {
  if (next.verdict !== latest.verdict) return false;
  // A case that is only just too slow might pass when it is replayed.
  if (next.verdict === "TLE") return next.run.seconds > 2 * limits.seconds;
  // Another exit code or signal may be another bug.
  if (next.verdict === "RE") return next.run.status === latest.run.status;
  // A flood of output has no answer to compare.
  if (!latest.miss || !next.miss) return !latest.miss && !next.miss;
  if (next.miss.isRounding !== latest.miss.isRounding) return false;
  // Within 1 of the total, a bug would look like rounding the wrong way.
  if (latest.miss.isFar && !next.miss.isFar) return false;
  const isNewTie = next.miss.isTie && !latest.miss.isTie;
  if (isNewTie && !next.miss.isRounding) return false;
  return staysPlain(first, latest, next);
}
