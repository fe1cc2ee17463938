import { getSystemErrorMap } from "node:util";

/** This Node's own words for a system error such as "EACCES", which the commands pass on. */
export function reasonFor(code: string) {
  const [, words] = [...getSystemErrorMap().values()].find(([name]) => name === code)!;
  return words;
}
