/** The cases at one path: those below a folder, or one input file of any name. */
import { basename, dirname } from "node:path";
import { assertPlainFile, isFolder } from "../../common/files";
import { showPath, typedPath } from "../../common/paths";
import { Case } from "./case";
import { loadStored } from "./load";
import { pairFiles, Pairing } from "./pairing";
import { besideSearcher, isArchive, SearchBeside, searchFiles } from "./search";

function storedCase(pairing: Pairing, group: string, isAlone: boolean): Case {
  const { name, input } = pairing;
  return { name, group, origin: showPath(input), load: () => loadStored(pairing, isAlone) };
}

export function folderCases(folder: string, group: string): Case[] {
  return pairFiles(searchFiles(typedPath(folder))).map((found) => storedCase(found, group, false));
}

function fileCase(typed: string, searchBeside: SearchBeside): Case {
  const input = typedPath(typed);
  assertPlainFile(input);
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
export function storedCases(typed: string, searchBeside: SearchBeside = besideSearcher()): Case[] {
  if (!isFolder(typedPath(typed))) return [fileCase(typed, searchBeside)];
  const cases = folderCases(typed, "folder");
  if (cases.length === 0) console.error(`error: no cases, as ${typed} holds no NAME.in file`);
  return cases;
}
