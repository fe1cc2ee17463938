/** Refuses a -c such as "test", for which the shell would run its own in place of the user's file. */
import { spawnSync } from "node:child_process";
import { adviceOnBareName, isFileHere } from "./start-advice";
import { cannotStart } from "./start-failure";

/**
 * With nothing to search, the shell can find only its own words. A bare name in its answer would
 * not tell them apart, as dash also gives one for a program that an empty entry of PATH finds.
 */
function isOwnWord(shell: string, word: string): boolean {
  const env = { PATH: "/dev/null" };
  return spawnSync(shell, ["-c", 'command -v -- "$1"', shell, word], { env }).status === 0;
}

export function assertNotShellWord(shell: string, command: string): void {
  const word = command.trim();
  if (!isFileHere(word) || !isOwnWord(shell, word)) return;
  const cause = `${word} is a built-in or keyword of ${shell}`;
  throw cannotStart(command, `${cause} (${adviceOnBareName(word)})`);
}
