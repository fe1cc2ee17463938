/** What a run is held against. */
import { Problem } from "../../common/problem";
import { referenceTotal } from "../../oracles/reference";
import { roundHalfUp, Total } from "../../oracles/total";

export interface Expected {
  answer: string;
  /** The answer file, if `answer` comes from one. */
  file?: string;
  /** May be slow. Gives nothing for an input that is not legal. */
  total(): Total | undefined;
}

export function referenceExpected(problem: Problem): Expected {
  const total = referenceTotal(problem);
  return { answer: String(total(roundHalfUp)), total: () => total };
}
