/** For tests that depend on the operating system. */

export const onLinux = process.platform === "linux" ? test : test.skip;

/** Runs `body` while process.platform says that this is native Windows. */
export async function asOnWindows(body: () => unknown) {
  const { platform } = process;
  Object.defineProperty(process, "platform", { value: "win32" });
  try {
    await body();
  } finally {
    Object.defineProperty(process, "platform", { value: platform });
  }
}
