/** Exact, but looks only at the leading zombie. */
import { roundHalfUp, totalOf } from "../../scripts/oracles/total";
import { problem } from "./read";

const total = totalOf(problem.levels.map(({ a, x }) => [BigInt(a), BigInt(x)]));
console.log(String(total(roundHalfUp)));
