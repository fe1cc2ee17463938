/** The environment that a -c command starts with. */
import { NPM_VARIABLES } from "../../common/npm";

type Environment = NodeJS.ProcessEnv;

/** NODE_OPTIONS and its like change what is measured, and FORCE_COLOR what console.log prints. */
const NODE_VARIABLES = /^(NODE_.*|FORCE_COLOR)$/;
const LOCALE_VARIABLES = /^LC_/;

function without(env: Environment, ...patterns: RegExp[]): Environment {
  const isDropped = (name: string): boolean => patterns.some((pattern) => pattern.test(name));
  return Object.fromEntries(Object.entries(env).filter(([name]) => !isDropped(name)));
}

/** A command that cannot start is told by its English messages. The rest of the locale stays. */
function withEnglishMessages(env: Environment): Environment {
  if (!env.LC_ALL) return { ...env, LC_MESSAGES: "C" };
  // LC_ALL would override LC_MESSAGES. LANG stands in for it, once no other LC_* is left.
  return { ...without(env, LOCALE_VARIABLES), LANG: env.LC_ALL, LC_MESSAGES: "C" };
}

export function shellEnvironment(): Environment {
  const kept = without(process.env, NODE_VARIABLES, NPM_VARIABLES);
  return withEnglishMessages(kept);
}
