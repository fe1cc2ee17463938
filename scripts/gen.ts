import { Argument } from "commander";
import { command, integer, runWithoutCleanup, seedOption } from "./common/cli";
import { FAMILIES, Family, FAMILY_NAMES, generate } from "./families";
import { formatProblem } from "./common/problem";

const familyList = FAMILY_NAMES.map((name) => `  ${name.padEnd(18)}${FAMILIES[name].about}`);

const cli = command("-s gen", "Print one input, the same for the same arguments.")
  .addArgument(new Argument("<FAMILY>").choices(FAMILY_NAMES))
  .option("-n, --n <N>", "levels: legal up to 100000, accepted up to 1000000", integer(1, 1e6), 10)
  .addOption(seedOption())
  .addHelpText("after", `\nFamilies:\n${familyList.join("\n")}`)
  .parse();

runWithoutCleanup(() => {
  const { n, seed } = cli.opts<{ n: number; seed: number }>();
  process.stdout.write(formatProblem(generate({ family: cli.args[0] as Family, n, seed })));
  return true;
});
