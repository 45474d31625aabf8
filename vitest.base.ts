import { defineConfig, type Plugin } from "vitest/config";

/**
 * Vitest turns each import into a look-up in an object of exports, which V8 keeps as a slow dictionary. V8 makes an
 * object fast once it is in use as a prototype, and that about halves the time of the sweeps and property tests.
 */
const fastExports: Plugin = {
  name: "fast-exports",
  enforce: "post",
  transform: (code) => ({
    code: `${code}
      if (typeof __vite_ssr_exports__ === "object")
        for (let i = 0, heir = Object.create(__vite_ssr_exports__); i < 20; i++) heir.any;`,
    map: null,
  }),
};

export default defineConfig({
  plugins: [fastExports],
  test: {
    include: ["{src,test}/**/*.test.ts"],
    // The builds of sibling packages are for Node to load, as it does for users.
    server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
    // Only a guard against a hang: speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
