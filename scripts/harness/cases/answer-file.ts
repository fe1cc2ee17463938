/** Reads a stored case's answer from the first of its answer files that holds one. */
import { statSync } from "node:fs";
import { decodeText, reading, readStart } from "../../common/files";
import { showPath } from "../../common/paths";
import { normalized } from "../judging/verdict";

/** As much as a program may print. A program that printed for ever leaves far more. */
const MAX_BYTES = 1 << 20;
const CTRL_Z = "\x1a";

export interface AnswerFile {
  file: string;
  answer: string;
}

/** Why `path` cannot be an answer file, whatever it holds. */
export function whyUnfit(path: Buffer): string | undefined {
  const stats = reading(path, () => statSync(path, { throwIfNoEntry: false }));
  if (!stats?.isFile()) return "it is not a plain file";
  if (stats.size > MAX_BYTES) return "it is larger than 1 MiB";
}

/** Without the white space around it, or the Ctrl-Z that old Windows tools end a file with. */
function readAnswer(path: Buffer): string {
  let text = decodeText(readStart(path, MAX_BYTES)).trim();
  while (text.endsWith(CTRL_Z)) text = text.slice(0, -1).trimEnd();
  return normalized(text);
}

/** Warns of each file that cannot be an answer, or that differs from the chosen one, unless empty. */
export function chooseAnswerFile(paths: Buffer[]): AnswerFile | undefined {
  const candidates: AnswerFile[] = [];
  for (const path of paths) {
    const [file, unfit] = [showPath(path), whyUnfit(path)];
    if (unfit) console.error(`warning: ${file} is not used: ${unfit}`);
    else candidates.push({ file, answer: readAnswer(path) });
  }
  const [chosen, ...others] = candidates.filter(({ answer }) => answer);
  for (const { file } of others.filter(({ answer }) => answer !== chosen.answer)) {
    console.error(`warning: ${chosen.file} is the answer file, and ${file} differs from it`);
  }
  return chosen;
}
