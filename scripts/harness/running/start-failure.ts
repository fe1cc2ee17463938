/** Tells a command that never started from a program that started and then crashed. */
import { startAdvice } from "./start-advice";
import { Status } from "./status";

/** How a shell or an interpreter gives up: its exit codes or signals, and the line that it prints. */
const COMPLAINTS: [statuses: Status[] | "any", line: RegExp][] = [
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

/** The line of `stderr` that says why `command` could not start, if that is how it ended. */
export function startFailure(status: Status, stderr: string, command?: string): string | undefined {
  const complaints = COMPLAINTS.filter(([ends]) => ends === "any" || ends.includes(status));
  const lines = stderr.split("\n");
  const index = lines.findIndex((text) => complaints.some(([, line]) => line.test(text)));
  if (index < 0) return undefined;
  const [complaint, next] = lines.slice(index);
  // Java gives its reason, such as a class's "wrong name", in a line of its own.
  const cause = next?.startsWith("Caused by: ") ? `${complaint}; ${next}` : complaint;
  const advice = startAdvice(command ?? "", status, complaint);
  return advice ? `${cause} (${advice})` : cause;
}

export function cannotStart(command: string, cause: string): Error {
  return new Error(`cannot start "${command}": ${cause}`);
}
