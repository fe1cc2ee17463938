import { readFileSync } from "node:fs";
import { parseProblem } from "../support/parse";

export const problem = parseProblem(readFileSync(0, "utf8"));
