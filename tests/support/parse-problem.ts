/** The inverse of formatProblem. */
export function parseProblem(text: string) {
  const [[, d], ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.split(" ").map(Number));
  return { d, levels: rows.map(([a, x]) => ({ a, x })) };
}
