import { excerpt } from "../../../../scripts/harness/judging/excerpt";

test.each([
  ["1\r\n2\n3\n4\n\n", ["1", "2", "3", "4"]],
  ["1\n2\n3\n4\n5\n", ["1", "[...]", "4", "5"]],
  ["\tat Main\x1b[2J", ["\tat Main?[2J"]],
])("%j is shown as %j", (text, lines) => {
  expect(excerpt(text, 1, 2)).toEqual(lines);
});

test("a long line keeps its end too", () => {
  expect(excerpt(`debug ${"1 ".repeat(1e5)}Assertion failed`, 1, 2)).toEqual([
    expect.stringMatching(/^debug [1 ]{1,200}\[...\][1 ]{1,100}Assertion failed$/),
  ]);
});
