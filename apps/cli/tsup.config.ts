import { defineConfig } from "tsup";

// Built to start quickly. On a small file, as a multiple of `node -e 0`: 2.5 as a plain module, 2.0 with the umbrella
// inlined, and 1.7 as CommonJS too. What the source imports late (collation, repair) is left to the installed umbrella.
export default defineConfig({
  entry: ["src/selvage.ts"],
  format: "cjs",
  target: "node20",
  clean: true,
  shims: true,
  noExternal: [/^selvage$/, /^@selvage\//],
  esbuildOptions(options) {
    // Without the "module" condition, the CJK codecs are required from @exodus/bytes at their first use.
    options.conditions = [];
  },
  esbuildPlugins: [
    {
      name: "late-imports",
      setup(build) {
        build.onResolve({ filter: /^selvage$/ }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : null));
      },
    },
  ],
});
