import { library } from "../../tsup.base";

export default [
  // ftfy builds its patterns as it loads. In a file of its own, a bundler can still leave it out.
  library({
    format: "esm",
    entry: ["src/index.ts", "src/fix-mojibake.ts", "src/guess-encoding.ts", "src/to-ascii.ts"],
    dts: { entry: "src/index.ts" },
    clean: ["!*.cjs", "!*.cts"],
  }),
  // any-ascii is an ES module, and only the output of `treeshake` finds its default export through `require`.
  library({ format: "cjs", treeshake: true, clean: false }),
];
