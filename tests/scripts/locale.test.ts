/** A -c command under a real Chinese locale, where the machine can build one. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { quote } from "../../scripts/common/quote";
import { script, verdicts } from "../support/commands";
import { folderWith } from "../support/files";
import { testIf } from "../support/platform";

const CHINESE = "zh_CN.UTF-8";
const LOCPATH = folderWith();
spawnSync("localedef", ["-i", "zh_CN", "-f", "UTF-8", join(LOCPATH, CHINESE)]);

const ownLocale = Object.keys(process.env).filter((name) => /^(LANG|LC_)/.test(name));
const UNSET = { ...Object.fromEntries(ownLocale.map((name) => [name, undefined])), LOCPATH };

/** What `command` prints when the harness does not start it. */
function direct(command: string, locale: object, cwd?: string) {
  const env = { ...process.env, ...UNSET, ...locale };
  const { stdout, stderr } = spawnSync("sh", ["-c", command], { cwd, env, encoding: "utf8" });
  return stdout + stderr;
}

const speaksChinese = (command: string) =>
  /\p{Script=Han}/u.test(direct(command, { LC_ALL: CHINESE }));
const hasLocale = speaksChinese("locale mon");

const INIT_CWD = folderWith({
  "Main.java": "class Main { public static void main(String[] a) { System.out.println(7); } }",
});
const hasClass = hasLocale && direct("javac -d 题解 Main.java", { LANG: CHINESE }, INIT_CWD) === "";

describe.each([
  { LANG: CHINESE, LANGUAGE: "zh_CN:zh" },
  { LC_ALL: CHINESE, LANG: "C", LC_CTYPE: "C", LC_TIME: "C" },
])("under %j", (locale) => {
  const env = { ...UNSET, ...locale, INIT_CWD };
  const judge = (command: string) =>
    script("judge", ["-t", "60", "--only", "sample-1", "-c", command], env);

  for (const command of ["java -Xmx64m Main.class", "timeout 5 ./nope", "bash nope.sh"]) {
    testIf(hasLocale && speaksChinese(command))(`${command} cannot start`, () => {
      const stderr = expect.stringMatching(/^error: cannot start [^\p{Script=Han}\n]*\n$/u);
      expect(judge(command)).toEqual({ status: 2, stdout: "", stderr });
    });
  }

  testIf(hasLocale)("stress saves nothing for a program that never ran", () => {
    const folder = folderWith();
    const { status } = script("stress", ["-c", "bash nope.sh", "-d", folder], env);
    expect([status, readdirSync(folder)]).toEqual([2, []]);
  });

  testIf(hasLocale)("every category but the messages stays as it was", () => {
    const categories = (text: string) => text.replaceAll('"', "").match(/^LC_(?!ALL|MESSAGES).*/gm);
    const file = join(folderWith(), "seen");
    judge(`locale > ${quote(file)}`);
    const seen = categories(readFileSync(file, "utf8"));
    expect(seen).toEqual(categories(direct("locale", locale)));
    expect(seen).toContain(`LC_CTYPE=${CHINESE}`);
  });

  testIf(hasClass)("a class loads from a folder with a Chinese name", () => {
    expect(verdicts(judge("java -Xmx64m -cp 题解 Main").stdout)).toEqual({ "sample-1": "AC" });
  });
});
