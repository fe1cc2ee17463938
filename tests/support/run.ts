/** A made-up run that ended well, at once and in silence, but for `changes`. */
export function runWith(changes: object) {
  return { stdout: "", stderr: "", status: 0, seconds: 0, ...changes };
}
