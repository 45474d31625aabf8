import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    globalSetup: "src/pack.ts",
    // An install from git builds the whole workspace.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
