export default {
  roots: ["src", "conformance", "spec"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": "<rootDir>/scripts/jest-transform.cjs" },
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
  maxWorkers: "100%",
  // A guard against hangs only: speed is measured by the benchmark.
  testTimeout: 120_000,
};
