import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{src,test}/**/*.test.ts"],
    // The builds of sibling packages are for Node to load, as it does for users.
    server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
    // Only a guard against a hang: speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
