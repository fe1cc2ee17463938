/** Exact, but looks only at the leading zombie. */
import { roundSum } from "../../scripts/oracles/reference";
import { problem } from "./read";

console.log(String(roundSum(problem.levels.map(({ a, x }) => [BigInt(a), BigInt(x)]))));
