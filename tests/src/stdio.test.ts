/** Descriptors that misbehave in ways a test cannot get from this system's own. */
import fs from "node:fs";
import { readStdin, writeLine } from "../../src/stdio";

afterEach(() => jest.restoreAllMocks());

const failing = (code: string) => () => {
  throw Object.assign(new Error(code), { code });
};

test("the EOF error of a Windows pipe ends the input", () => {
  jest.spyOn(fs, "readSync").mockImplementation(failing("EOF"));
  expect(readStdin(new Uint8Array(8), 8)).toBe(0);
});

test.each(["EAGAIN", "EINTR"])("%s is waited out, not spun on", (code) => {
  const wait = jest.spyOn(Atomics, "wait");
  jest.spyOn(fs, "readSync").mockImplementationOnce(failing(code)).mockReturnValue(3);
  expect(readStdin(new Uint8Array(8), 8)).toBe(3);
  expect(wait).toHaveReturnedWith("timed-out");
});

test("a short or delayed write is finished", () => {
  const write = jest.spyOn(fs, "writeSync");
  write.mockReturnValueOnce(2).mockImplementationOnce(failing("EAGAIN")).mockReturnValue(2);
  expect(writeLine(1, "123")).toBe(true);
  expect(write.mock.calls.map(([, text]) => text)).toEqual(["123\n", "3\n", "3\n"]);
});
