import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    globalSetup: "src/pack.ts",
    // More than the cores of a small machine, since the checks often wait for downloads.
    maxWorkers: Math.max(3, availableParallelism()),
    // An install from git builds the whole workspace.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
