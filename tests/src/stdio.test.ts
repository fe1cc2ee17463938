/** Descriptors that misbehave in ways a test cannot get from this system's own. */
import { readSync, writeSync } from "fs";
import { readStdin, writeLine } from "../../src/stdio";

jest.mock("fs", () => ({ readSync: jest.fn(), writeSync: jest.fn() }));
afterEach(() => jest.restoreAllMocks());

const failing = (code: string) => () => {
  throw Object.assign(new Error(code), { code });
};

test("the EOF error of a Windows pipe ends the input", () => {
  jest.mocked(readSync).mockImplementationOnce(failing("EOF"));
  expect(readStdin(new Uint8Array(8), 8)).toBe(0);
});

test.each(["EAGAIN", "EINTR"])("%s is waited out, not spun on", (code) => {
  const wait = jest.spyOn(Atomics, "wait");
  jest.mocked(readSync).mockImplementationOnce(failing(code)).mockReturnValueOnce(3);
  expect(readStdin(new Uint8Array(8), 8)).toBe(3);
  expect(wait).toHaveReturnedWith("timed-out");
});

test("a short or delayed write is finished", () => {
  const write = jest.mocked(writeSync);
  write.mockReturnValueOnce(2).mockImplementationOnce(failing("EAGAIN")).mockReturnValueOnce(2);
  expect(writeLine(1, "123")).toBe(true);
  expect(write.mock.calls.map(([, text]) => text)).toEqual(["123\n", "3\n", "3\n"]);
});
