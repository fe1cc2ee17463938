/** For tests that depend on the system. Each probes for what it needs, and is skipped without it. */

export const testIf = (isPossible: unknown) => (isPossible ? test : test.skip);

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
