import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { BUNDLE, buildBundle } from "./common/bundle";
import { command, runMain } from "./common/cli";

command("build", "Bundle src/ into dist/solution.js.").parse();

runMain(() => {
  mkdirSync(dirname(BUNDLE), { recursive: true });
  writeFileSync(BUNDLE, buildBundle(), { mode: 0o755 });
  return true;
});
