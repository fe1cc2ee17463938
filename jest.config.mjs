export default {
  preset: "ts-jest",
  roots: ["tests"],
  // Only a guard against hangs: no test asserts a speed.
  testTimeout: 120_000,
};
