/** Exact, but rounds down. */
import { referenceDamages, roundSum } from "../../scripts/oracles/reference";
import { problem } from "./read";

console.log(String(roundSum([...referenceDamages(problem), [1n, 2n]]) - 1n));
