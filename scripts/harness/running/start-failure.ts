/** Tells a command that never started from a program that started and then crashed. */
import { tryStat } from "../../common/files";
import { interpreterOf, isSourceName } from "../../common/file-kinds";
import { quote } from "../../common/quote";

/** How a shell or an interpreter gives up: its exit codes or signals, and the line that it prints. */
const COMPLAINTS: [statuses: (number | string)[] | "any", line: RegExp][] = [
  [[2, 126, 127], /^\/bin\/sh: /],
  // A wrapper script, a #! line or the loader misses what it should run.
  [[126, 127], /: .*(not found|No such file|Permission denied)/],
  // A source file marked executable, as all are on a Windows drive, is taken for a shell script.
  [[2], /: (line )?\d+: (syntax error|cannot open)/i],
  [[1], /^Error: Cannot find module /],
  [[2], /: can't open file /],
  [[1], /^Error: (Could not find or load main class|Unable to access jarfile) /],
  // A Mac's loader, which aborts, and its stubs for python3 and java. Java's exit code is unknown.
  [[134, "SIGABRT"], /^dyld(\[\d+\])?: Library not loaded: /],
  [[1], /^(xcode-select: note: no developer tools|xcrun: error: invalid active developer path)/i],
  ["any", /Unable to locate a Java Runtime/],
];

const ADVICE = "(if it is source code, compile it, or name its interpreter: -c 'python3 sol.py')";

/**
 * The word that the shell sought in PATH, before a complaint in any language. French has a no-break
 * space before the colon, and Traditional Chinese a full-width colon.
 */
const SOUGHT = /^\/bin\/sh: (?:.*: )?([^/:]+?)\u00a0?(?:: |\uff1a)[^:]+$/;
/** Of bash's languages, Norwegian alone puts the word last. */
const SOUGHT_IN_NORWEGIAN = /: fant ikke kommando ([^/]+)$/;

/** Advice for a file in the current folder, where the shell does not look for commands. */
function adviceOnBareName(name: string): string | undefined {
  if (!tryStat(name)?.isFile()) return undefined;
  const interpreter = interpreterOf(name);
  if (interpreter) return `(name its interpreter: -c ${quote(`${interpreter} ${quote(name)}`)})`;
  if (isSourceName(name)) return "(it is source code: compile it, and give the result as -c ./sol)";
  return `(for the file in this folder, write ${quote(`./${name}`)})`;
}

function adviceOn(status: number | string, cause: string): string | undefined {
  const sought = status === 127 && (SOUGHT_IN_NORWEGIAN.exec(cause) ?? SOUGHT.exec(cause));
  if (sought) return adviceOnBareName(sought[1]);
  // What the shell says of a source file without a run bit, and of one with it.
  const ofSource = status === 126 ? /Permission denied/ : /^(?!\/bin\/sh: ).*syntax error/i;
  return ofSource.test(cause) ? ADVICE : undefined;
}

/** The line of `stderr` that says why the command could not start, if that is how it ended. */
export function startFailure(status: number | string, stderr: string): string | undefined {
  const complaints = COMPLAINTS.filter(([ends]) => ends === "any" || ends.includes(status));
  const cause = stderr.split("\n").find((text) => complaints.some(([, line]) => line.test(text)));
  const advice = cause && adviceOn(status, cause);
  return advice ? `${cause} ${advice}` : cause;
}
