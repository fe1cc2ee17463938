/** What npm leaves in the environment of the commands that it starts, and how to call it again. */
import { Option } from "commander";
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { ROOT } from "./paths";
import { quote } from "./quote";

export const NPM_VARIABLES = /^(npm_.*|NPM_CONFIG_.*|INIT_CWD|NODE|COLOR)$/;

/** Where the command was typed. npm itself moves to the project's root. */
export const USER_FOLDER = resolve(process.env.INIT_CWD ?? ".");

/** Whether npm, started in `folder`, finds this project. It stops at the first that it meets. */
function leadsToRoot(folder: string): boolean {
  const isProject = ["package.json", "node_modules"].some((name) => existsSync(join(folder, name)));
  if (isProject || folder === dirname(folder)) return folder === ROOT;
  return leadsToRoot(dirname(folder));
}

/** npm with `words`, in a form that works when pasted where the user stands. */
export function npmCommand(words: string): string {
  return leadsToRoot(USER_FOLDER) ? `npm ${words}` : `npm --prefix ${quote(ROOT)} ${words}`;
}

/** Whether pnpm, Yarn or their like started the command. They pass flags on with no "--". */
export function isOtherRunner(): boolean {
  return !(process.env.npm_config_user_agent ?? "npm/").startsWith("npm/");
}

/**
 * The first of `options` that npm kept for itself, as it does when the "--" is left out.
 * It stores --a-b=7 as npm_config_a_b, -t2 as npm_config_t2, and -c as its own --call.
 */
export function keptByNpm(options: readonly Option[]): string | undefined {
  const { npm_config_call: call, npm_lifecycle_event: script } = process.env;
  // The line given to `npx -c 'npm run judge'` is stored in the same place.
  const isOuterCall = new RegExp(`\\bnpm .*\\b${script}\\b`).test(call ?? "");
  const hasKey = (key: string): boolean =>
    Object.keys(process.env).some((name) => new RegExp(`^npm_config_${key}$`).test(name));

  for (const { short, long } of options) {
    if (short === "-c" && call !== undefined && !isOuterCall) return short;
    if (short && hasKey(`${short.slice(1)}(\\d.*)?`)) return short;
    if (long && hasKey(long.slice(2).replaceAll("-", "_"))) return long;
  }
}
