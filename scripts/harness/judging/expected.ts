/** What a run is held against. */
import { Problem } from "../../common/problem";
import { referenceDamages } from "../../oracles/reference";
import { Ratio, roundHalfUp, Total, totalOf } from "../../oracles/total";

export interface Expected {
  answer: string;
  /** The answer file, if `answer` comes from one. */
  file?: string;
  /** May be slow. Gives nothing for an input that is not legal. */
  total(): Total | undefined;
  /** Each level's y, from an oracle. Only a legal input has them. */
  damages?(): Ratio[];
}

export function referenceExpected(problem: Problem): Expected {
  const damages = referenceDamages(problem);
  const total = totalOf(damages);
  return { answer: String(total(roundHalfUp)), total: () => total, damages: () => damages };
}
