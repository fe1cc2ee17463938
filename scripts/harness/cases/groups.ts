/** The generated groups of cases. */
import { Family, FAMILY_NAMES, genCommand, generate, Recipe } from "../../families";
import { formatProblem, MAX_N, SUBTASK_SIZES } from "../../common/problem";
import { scratchFile } from "../running/scratch";
import { referenceExpected } from "../judging/expected";
import { Case } from "./case";

/** The first seven subtasks get values up to 10^6, as 70% of the data has. */
const MEDIUM_SUBTASKS = 7;

function generatedCase(name: string, group: string, recipe: Recipe): Case {
  const load: Case["load"] = () => {
    const problem = generate(recipe);
    const file = scratchFile(`${name}.in`, formatProblem(problem));
    return { file, n: recipe.n, expected: referenceExpected(problem) };
  };
  return { name, group, origin: genCommand(recipe), load };
}

function subtaskSeed(seed: number, index: number): number {
  return (seed * SUBTASK_SIZES.length + index) % 2 ** 32;
}

export function subtaskCases(seed: number): Case[] {
  return SUBTASK_SIZES.map((n, index) => {
    const family: Family = index < MEDIUM_SUBTASKS ? "medium" : "random";
    const recipe = { family, n, seed: subtaskSeed(seed, index) };
    return generatedCase(`subtask-${index + 1}`, "subtasks", recipe);
  });
}

/** Every family that the subtasks do not cover, at the statement's largest n. */
export function hardCases(seed: number): Case[] {
  return FAMILY_NAMES.filter((family) => family !== "random" && family !== "medium").map((family) =>
    generatedCase(family, "hard", { family, n: MAX_N, seed }),
  );
}

/** The last subtask and huge-total, ten times as long. The same seeds give them the same d. */
export function millionCases(seed: number): Case[] {
  const lastSeed = subtaskSeed(seed, SUBTASK_SIZES.length - 1);
  return [
    generatedCase("million-random", "million", { family: "random", n: 1e6, seed: lastSeed }),
    generatedCase("million-huge-total", "million", { family: "huge-total", n: 1e6, seed }),
  ];
}
