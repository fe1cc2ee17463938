/** The ways in which people and runners edit and load dist/solution.js. */
import { SEVEN, shellWithBundle, SOURCE } from "./support/bundle";
import { SAMPLE, sample } from "./support/files";

test("works without its #! line, even under a byte-order mark and a comment", () => {
  expect(SOURCE).toMatch(/^#!.*\n\/\/ Keep the line above first, or delete it/);
  const edited = SOURCE.replace(/^#!.*/, "\ufeff\n// P3299");
  expect(shellWithBundle("cat > solution.cjs; solve < sample.in", edited)).toEqual(SEVEN);
});

describe("with a runner's code added", () => {
  // Names that runners use, and every name that the bundle declares.
  const declared = [...SOURCE.matchAll(/\b(?:var|let|const|function|class) (\w+) ?[=({]/g)];
  const names = new Set([
    "input",
    "lines",
    "readline",
    "main",
    ...declared.map(([, name]) => name),
  ]);
  names.delete("fs");
  // It has no last semicolon, so a bundle that opened with a bracket would call it.
  const added = `let ${[...names].join(", ")}; const fs = "the runner's"`;
  const before = SOURCE.replace(/^#!.*/, added);

  test.each([
    ["before it", "a.cjs", before],
    ["after it", "a.cjs", SOURCE + added],
    ["before it", "a.mjs", before],
    ["after it", "a.mjs", SOURCE + added],
  ])("%s, as %s", (_, file, edited) => {
    expect(names).toContain("readStdin");
    expect(shellWithBundle(`cat > ${file}; "$NODE" ${file} < sample.in`, edited)).toEqual(SEVEN);
  });
});

describe("loaded by a runner", () => {
  /** Runs `code` with the bundle's text in `source`. */
  function runner(code: string, stdin: string) {
    const source = `require("fs").readFileSync("solution.cjs", "utf8").replace(/^#!.*/, "")`;
    const script = `const source = ${source}; ${code}`;
    return shellWithBundle(`cat > runner.cjs; "$NODE" runner.cjs < ${stdin}`, script);
  }
  const IN_VM = `require("vm").runInNewContext(source, { require })`;

  test("in a vm context with require alone", () => {
    expect(runner(IN_VM, "sample.in")).toEqual(SEVEN);
  });

  test("a refusal there still fails, with its one line first and no stack trace", () => {
    const { status, stdout, stderr } = runner(IN_VM, "/dev/null");
    expect([status, stdout, stderr.split("\n")[0]]).toEqual([1, "", "error: the input is empty"]);
    expect(stderr).not.toContain("runner.cjs");
  });

  test("with its own require and fs, though process is there", () => {
    const code = `
      const file = require("fs").openSync("sample.in");
      const written = [];
      const fs = {
        readSync: (_, ...rest) => require("fs").readSync(file, ...rest),
        writeSync: (descriptor, text) => (written.push([descriptor, text]), text.length),
      };
      new Function("require", source)((name) => ({ fs })[name]);
      console.log(JSON.stringify(written));`;
    expect(runner(code, "/dev/null")).toEqual({ ...SEVEN, stdout: '[[1,"7\\n"]]\n' });
  });
});

/** Makes this Node look like one before 20.16. */
const AS_OLD_NODE = `echo 'delete process.getBuiltinModule' > old.cjs; export NODE_OPTIONS='-r ./old.cjs'`;

test("runs as a script without getBuiltinModule", () => {
  expect(shellWithBundle(`${AS_OLD_NODE}; solve < sample.in`)).toEqual(SEVEN);
});

describe.each([
  ["named a.mjs", 'mv solution.cjs a.mjs; "$NODE" a.mjs'],
  [
    'below "type": "module"',
    `echo '{"type": "module"}' > package.json; mkdir a; mv solution.cjs a/solution.js; "$NODE" a/solution.js`,
  ],
])("as an ES module %s", (_, line) => {
  test.each(["sample-1", "extra-half-from-thirds"])("answers samples/%s", (name) => {
    expect(shellWithBundle(line, sample(`${name}.in`))).toEqual({
      ...SEVEN,
      stdout: sample(`${name}.out`),
    });
  });

  test("refuses bad input in one line", () => {
    const stderr = "error: line 1: x of level 1 must be at least 1\n";
    expect(shellWithBundle(line, "1 1 1 0")).toEqual({ status: 1, stdout: "", stderr });
  });

  test("leaves a Node without getBuiltinModule to name the cause", () => {
    const probe = "try { require } catch (error) { process.stdout.write(String(error)) }";
    const ownWords = shellWithBundle('"$NODE" --input-type=module', probe).stdout;
    expect(ownWords).toContain("require");
    const stderr = expect.stringContaining(ownWords);
    expect(shellWithBundle(`${AS_OLD_NODE}; ${line}`, SAMPLE)).toEqual({
      status: 1,
      stdout: "",
      stderr,
    });
  });
});
