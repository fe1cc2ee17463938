/** Which cases judge and bench run, by -d and --only. */
import { constants } from "node:fs";
import { dirname, extname } from "node:path";
import { CaseFlags, PLACES, SPACES_HINT } from "../../common/cli";
import { isMissing, tryStat } from "../../common/files";
import { typedPath } from "../../common/paths";
import { quote } from "../../common/quote";
import { isProgram, isSourceName } from "../../common/file-kinds";
import { Case } from "./case";
import { leadingNumber } from "./input-file";
import { isInputName, withoutInputEnding } from "./pairing";
import { storedCases } from "./stored";

export interface Choice {
  cases: Case[];
  /** Such a folder fails the command, whatever the other paths give. */
  hasEmptyFolder: boolean;
}

/**
 * An input may have any name, and on some drives every file has a run bit. So a name or a run bit
 * tells a program only if no number opens the file.
 */
function isMeantToRun(typed: string): boolean {
  const path = typedPath(typed);
  const stats = tryStat(path);
  if (isInputName(typed) || !stats?.isFile()) return false;
  const isBareScript = extname(typed) === "" && (stats.mode & constants.S_IXUSR) !== 0;
  const looksLikeCode = isSourceName(typed) || isBareScript;
  return isProgram(path) || (looksLikeCode && leadingNumber(path) === undefined);
}

/** A shell's * may have swept it up, if a case's two files are there too and begin as it does. */
function adviceOnProgram(program: string, paths: string[]): string {
  const start = (typed: string): string => typed.slice(0, typed.lastIndexOf("/") + 1);
  const alike = paths.filter((it) => start(it) === start(program) && !isMissing(typedPath(it)));
  const forGlob = `for the cases beside it, give the folder itself: -d ${quote(dirname(program))}`;
  return alike.length > 2 ? `${PLACES.command}; ${forGlob}` : PLACES.command;
}

/** -d takes every word up to the next flag, so it also gets the words that lost their own. */
function refuseStrayWords(paths: string[]): void {
  const program = paths.find(isMeantToRun);
  if (program)
    throw new Error(`${program} is a program, not an input (${adviceOnProgram(program, paths)})`);
  const missing = paths.find((typed) => isMissing(typedPath(typed)));
  if (missing && paths.length > 1) {
    throw new Error(`${missing} does not exist (${SPACES_HINT}; ${PLACES.command})`);
  }
}

/** Names each case by its whole path, less the ".in" where two inputs would not then look alike. */
function namedByPath(cases: Case[]): Case[] {
  const origins = new Set(cases.map(({ origin }) => origin));
  const isClear = new Set([...origins].map(withoutInputEnding)).size === origins.size;
  const nameOf = ({ origin }: Case): string => (isClear ? withoutInputEnding(origin) : origin);
  return cases.map((found) => ({ ...found, name: nameOf(found) }));
}

/** The cases that `names` pick by group or by name; all of them if there are no names. */
function pick(cases: Case[], names?: string[]): Case[] {
  const known = new Set([...cases.map(({ group }) => group), ...cases.map(({ name }) => name)]);
  const unknown = names?.find((name) => !known.has(name));
  if (unknown !== undefined) {
    throw new Error(`no group or case is named "${unknown}"; choose from ${[...known].join(", ")}`);
  }
  return cases.filter(({ name, group }) => !names || names.includes(name) || names.includes(group));
}

/** `ourCases` are the ones to choose from without -d. */
export function chooseCases(flags: CaseFlags, ourCases: (seed: number) => Case[]): Choice {
  const { directory: paths, seed, only } = flags;
  if (!paths) return { cases: pick(ourCases(seed), only), hasEmptyFolder: false };
  refuseStrayWords(paths);
  const byPath = storedCases(paths);
  const all = paths.length > 1 ? namedByPath(byPath.flat()) : byPath[0];
  const hasEmptyFolder = byPath.some((cases) => cases.length === 0);
  return { cases: all.length > 0 ? pick(all, only) : [], hasEmptyFolder };
}
