/** Right but for rounding: doubles throughout. The argument "bug" has it pop one vertex at most. */
import { hullAnswer } from "./hull";
import { problem } from "./read";

console.log(hullAnswer(problem, process.argv[2] === "bug" ? "pops once" : undefined));
