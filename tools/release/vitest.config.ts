import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** What `npm run check` runs. Every other file is for `npm run check:release`. */
const forEachChange = [
  "api",
  "bare-engine",
  "errors",
  "examples",
  "install-advice",
  "links",
  "lint",
  "loading",
  "readme-install",
  "size",
].map((name) => `test/${name}.test.ts`);

// An install from a clone builds the whole workspace.
const timeouts = { testTimeout: 900_000, hookTimeout: 900_000 };

export default defineConfig({
  test: {
    globalSetup: "src/pack.ts",
    // More than the cores of a small machine, since the checks often wait for downloads.
    maxWorkers: Math.max(3, availableParallelism()),
    projects: [
      { test: { name: "change", include: forEachChange, ...timeouts } },
      { test: { name: "release", include: ["test/**/*.test.ts"], exclude: forEachChange, ...timeouts } },
    ],
  },
});
