/** Times programs side by side, so that a machine's drift touches all of them alike. */
import { PathLike } from "node:fs";
import { Program } from "./program";
import { Run, run } from "./run";

/** Seconds by program, then by round. Each round starts with another program. */
export async function interleave(
  programs: Program[],
  file: PathLike,
  rounds: number,
  clockSeconds: number,
  explain: (failure: { run: Run }) => string[],
): Promise<number[][]> {
  const times: number[][] = programs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < programs.length; turn++) {
      const index = (round + turn) % programs.length;
      const program = programs[index];
      const result = await run(program, file, clockSeconds);
      if (result.status !== 0)
        throw new Error(`${program.name} failed in a timed run`, {
          cause: explain({ run: result }),
        });
      times[index].push(result.seconds);
    }
  }
  return times;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Pairs the times of each round before taking the median. */
export function medianRatio(times: number[], baseline: number[]): number {
  return median(times.map((time, round) => time / baseline[round]));
}

export function medianExcess(times: number[], baseline: number[]): number {
  return median(times.map((time, round) => time - baseline[round]));
}
