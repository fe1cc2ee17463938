export default {
  preset: "ts-jest",
  roots: ["tests"],
  // Jest would leave one core idle, and so run one file at a time on two.
  maxWorkers: "100%",
  // Only a guard against hangs: no test asserts a speed.
  testTimeout: 120_000,
};
