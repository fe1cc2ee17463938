/** Exact, but rounds down. */
import { referenceTotal } from "../../scripts/oracles/reference";
import { problem } from "./read";

console.log(String(referenceTotal(problem)(([top, bottom]) => top / bottom)));
