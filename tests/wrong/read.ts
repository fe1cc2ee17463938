import { readFileSync } from "node:fs";
import { parseProblem } from "../../scripts/common/problem";

export const problem = parseProblem(readFileSync(0, "utf8"))!;
