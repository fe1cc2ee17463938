export default {
  preset: "ts-jest",
  // -o and --findRelatedTests follow imports only within these.
  roots: ["src", "scripts", "tests"],
  // A Mac's tar, or an exFAT drive, leaves a ._NAME beside each file.
  testPathIgnorePatterns: ["/\\._[^/]*$"],
  globalSetup: "./tests/support/temporary.ts",
  // Jest would leave one core idle, and so run one file at a time on two.
  maxWorkers: "100%",
  // Globals are slow to reach from Jest's sandbox, and the solver calls Math in its inner loops.
  sandboxInjectedGlobals: ["Math"],
  // Only a guard against hangs: no test asserts a speed.
  testTimeout: 120_000,
};
