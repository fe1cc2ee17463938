/** What to do about a command that could not start. */
import { constants } from "node:fs";
import { basename } from "node:path";
import { tryStat } from "../../common/files";
import { interpreterOf, isMachineCode, isProgram, isSourceName } from "../../common/file-kinds";
import { quote } from "../../common/quote";
import { Status } from "./status";

const COMPILE_OR_INTERPRET =
  "if it is source code, compile it, or name its interpreter: -c 'python3 sol.py'";

/** A shell's exit codes for a command that it found but could not run, and for one it did not find. */
const NOT_RUNNABLE = 126;
const NOT_FOUND = 127;

/** The word that could not be run, as a wrapper such as env quotes it, and as a shell names it. */
const CULPRITS = [/^\S+: [a-z ]*['‘"](.+)['’"]: [^:]+$/, /^[^:]+: (?:.*: )?([^:]+): [^:]+$/];

/** Rust's coreutils add the error's number, and their timeout and stdbuf name no file. */
const ERROR_NUMBER = / \(os error \d+\)$/;
const UNNAMED = /^(\w+): failed to execute process(: .*)/;

/** Text that ends in a refused file's name: "./a.cpp", or a wrapper's "failed to execute ./a.cpp". */
const REFUSED = /: (.*\w)\W*: Permission denied$/;
/** A file that was read as a shell script, though it is not named so. */
const MISREAD = /^(.+)(?<!\.sh): (?:line )?\d+: syntax error/i;

/** With no such bound, a long inline script would take many seconds to search. */
const MAX_WORDS_IN_PATH = 16;

/** Looks for words in a row that together name a path, whichever program stumbled on the first. */
function adviceOnSpaces(command: string): string | undefined {
  const words = command.trim().split(" ");
  for (let from = 0; from < words.length; from++) {
    for (let to = Math.min(words.length, from + MAX_WORDS_IN_PATH); to > from + 1; to--) {
      const path = words.slice(from, to).join(" ");
      if (!tryStat(path)) continue;
      // Double quotes read better inside the single ones, where they are enough.
      const quoted = /["$`\\]/.test(path) ? quote(path) : `"${path}"`;
      const mended = words.toSpliced(from, to - from, quoted).join(" ");
      return `quote the path inside the command: -c ${quote(mended)}`;
    }
  }
}

/** Whether `word` is the bare name of a file in the current folder, where the shell does not look. */
export function isFileHere(word: string): boolean {
  return !word.includes("/") && (tryStat(word)?.isFile() ?? false);
}

/** For a file in the current folder that was given by its name alone. */
export function adviceOnBareName(name: string): string {
  const interpreter = interpreterOf(name);
  if (interpreter) return `name its interpreter: -c ${quote(`${interpreter} ${quote(name)}`)}`;
  if (isSourceName(name)) return "it is source code: compile it, and give the result as -c ./sol";
  return `for the file in this folder, write ${quote(`./${name}`)}`;
}

/** For machine code that was refused. With the bit set, the cause is not known. */
function adviceOnRunBit(program: string): string | undefined {
  const hasRunBit = (tryStat(program)!.mode & constants.S_IXUSR) !== 0;
  return hasRunBit ? undefined : `it has no run bit: chmod +x ${quote(program)}`;
}

/** For source code that was run as a program. It is told by its name's ending, or its first bytes. */
function adviceOnSource(culprit: string, status: Status, cause: string): string | undefined {
  const mention = (status === NOT_RUNNABLE ? REFUSED : MISREAD).exec(cause)?.[1];
  if (!mention) return undefined;
  const isSource = isSourceName(mention) || isProgram(Buffer.from(culprit));
  return isSource ? COMPILE_OR_INTERPRET : undefined;
}

/** The word that follows `wrapper` in `command`, past any flags and numbers. */
function wordRunBy(wrapper: string, command: string): string | undefined {
  const words = command.split(/\s+/);
  const at = words.findIndex((word) => basename(word) === wrapper);
  return at < 0 ? undefined : words.slice(at + 1).find((word) => !/^[-\d]/.test(word));
}

/** `cause` as "WHO: WORD: REASON", where Rust's coreutils depart from that. */
function inUsualForm(cause: string, command: string): string {
  const line = cause.replace(ERROR_NUMBER, "");
  const [, wrapper, reason] = UNNAMED.exec(line) ?? [];
  const word = wrapper && wordRunBy(wrapper, command);
  return word ? `${wrapper}: ${word}${reason}` : line;
}

/** Empty if `cause` has no known form. */
function culpritIn(cause: string): string {
  return CULPRITS.map((pattern) => pattern.exec(cause)?.[1]).find(Boolean) ?? "";
}

function adviceOnCulprit(status: Status, cause: string): string | undefined {
  const culprit = culpritIn(cause);
  if (culprit.endsWith(".class")) return undefined; // Neither a ./ nor a run bit would start it.
  // With a closed folder on PATH, a name that is nowhere on it is refused instead of not found.
  const wasSought = status === NOT_FOUND || status === NOT_RUNNABLE;
  if (wasSought && isFileHere(culprit)) return adviceOnBareName(culprit);
  if (status === NOT_FOUND) return undefined;
  if (status === NOT_RUNNABLE && isMachineCode(Buffer.from(culprit)))
    return adviceOnRunBit(culprit);
  return adviceOnSource(culprit, status, cause);
}

/** `cause` is the line that says why `command` ended with `status`. */
export function startAdvice(command: string, status: Status, cause: string): string | undefined {
  return adviceOnSpaces(command) ?? adviceOnCulprit(status, inUsualForm(cause, command));
}
