/** Tells a command that never started from a program that started and then crashed. */

/** How a shell or an interpreter gives up: its exit codes, and the line that it prints. */
const COMPLAINTS: [statuses: number[], line: RegExp][] = [
  [[2, 126, 127], /^\/bin\/sh: /],
  // A wrapper script, a #! line or the loader misses what it should run.
  [[126, 127], /: .*(not found|No such file|Permission denied)/],
  // A source file marked executable, as all are on a Windows drive, is taken for a shell script.
  [[2], /: (line )?\d+: (syntax error|cannot open)/i],
  [[1], /^Error: Cannot find module /],
  [[2], /: can't open file /],
  [[1], /^Error: (Could not find or load main class|Unable to access jarfile) /],
];

/** The line of `stderr` that says why the command could not start, if that is how it ended. */
export function startFailure(status: number | string, stderr: string): string | undefined {
  const complaints = COMPLAINTS.filter(([statuses]) => statuses.includes(Number(status)));
  return stderr.split("\n").find((text) => complaints.some(([, line]) => line.test(text)));
}
