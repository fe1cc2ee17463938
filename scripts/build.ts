import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { BUNDLE, buildBundle } from "./common/bundle";
import { command, runMain } from "./common/cli";
import { writing } from "./common/files";

command("build", "Bundle src/ into dist/solution.js.").parse();

runMain(() => {
  const text = buildBundle();
  writing(`write ${BUNDLE}`, () => {
    mkdirSync(dirname(BUNDLE), { recursive: true });
    writeFileSync(BUNDLE, text, { mode: 0o755 });
  });
  return true;
});
