/** The cases at the paths after -d: those below a folder, or one input file of any name. */
import { basename, dirname } from "node:path";
import { isFolder, pathKey, withPlainFile } from "../../common/files";
import { showPath, typedPath } from "../../common/paths";
import { Case } from "./case";
import { loadStored } from "./load";
import { isAnswerName, pairFiles, Pairing } from "./pairing";
import { besideSearcher, isArchive, SearchBeside, searchFiles } from "./search";

function storedCase(pairing: Pairing, group: string, isAlone: boolean): Case {
  const { name, input, answers } = pairing;
  const load: Case["load"] = (options) => loadStored(pairing, isAlone, options);
  return { name, group, origin: showPath(input), answerFiles: answers, load };
}

export function folderCases(folder: string, group: string): Case[] {
  return pairFiles(searchFiles(typedPath(folder))).map((found) => storedCase(found, group, false));
}

function fileCase(typed: string, searchBeside: SearchBeside): Case {
  const input = typedPath(typed);
  withPlainFile(input, () => undefined); // Refuses what cannot be read, before any case runs.
  if (isArchive(typed)) {
    throw new Error(`${typed} is not a folder: unpack the archive, and give the folder`);
  }
  const name = basename(showPath(input));
  const pairings = pairFiles(searchBeside(typedPath(dirname(typed)), name));
  // On a disk that ignores letter case, the name may have been typed in another.
  const pairing = pairings.find((found) => name.startsWith(found.name)) ?? pairings.at(0);
  return storedCase({ name, answers: [], ...pairing, input }, "file", true);
}

/** Says so if there are none. */
function casesAt(typed: string, searchBeside: SearchBeside): Case[] {
  if (!isFolder(typedPath(typed))) return [fileCase(typed, searchBeside)];
  const cases = folderCases(typed, "folder");
  if (cases.length === 0) console.error(`error: no cases, as ${typed} holds no NAME.in file`);
  return cases;
}

/** A list of cases for each path, but none for another input's answer file, as a shell's * gives. */
export function storedCases(paths: string[]): Case[][] {
  const searchBeside = besideSearcher();
  const certain = paths.filter((typed) => !isAnswerName(typed) || isFolder(typedPath(typed)));
  const found = new Map(certain.map((typed) => [typed, casesAt(typed, searchBeside)]));
  const answerFiles = [...found.values()].flat().flatMap((stored) => stored.answerFiles ?? []);
  const answerKeys = new Set(answerFiles.map(pathKey));
  return paths
    .filter((typed) => !answerKeys.has(pathKey(typedPath(typed))))
    .map((typed) => found.get(typed) ?? casesAt(typed, searchBeside));
}
