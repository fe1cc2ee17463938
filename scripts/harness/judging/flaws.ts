/** What can be amiss with a stored case itself, whatever program runs on it. */

/** Where its answer file is wrong beyond rounding, or that its input is not legal. */
export type Flaw = "wrongInFolder" | "wrongAlone" | "notLegal";

/** Such a file decides the verdict, so a wrong program may have passed by it. */
export function failsTheRun(flaw?: Flaw): boolean {
  return flaw === "wrongInFolder";
}

function counted(count: number, noun: string): string {
  return count === 1 ? `1 ${noun} is` : `${count} ${noun}s are`;
}

function answersLine(count: number, outcome: string): string {
  return `answers:     ${counted(count, "answer file")} wrong beyond rounding; ${outcome}`;
}

const LINES: Record<Flaw, (count: number) => string> = {
  wrongInFolder: (count) => answersLine(count, "in a folder, that fails the run"),
  wrongAlone: (count) => answersLine(count, "for an input given by itself, the reference decides"),
  notLegal: (count) =>
    `inputs:      ${counted(count, "input")} not legal, and so not checked by the reference`,
};

/** A closing line for each kind of flaw that there is among `flaws`. */
export function flawLines(flaws: (Flaw | undefined)[]): string[] {
  return Object.entries(LINES).flatMap(([kind, line]) => {
    const count = flaws.filter((flaw) => flaw === kind).length;
    return count > 0 ? line(count) : [];
  });
}
