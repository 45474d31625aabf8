import { library } from "../../tsup.base";

export default [
  // ftfy builds its patterns as it loads. With each function in a file of its own, a bundler can leave the others out.
  library({
    format: "esm",
    entry: ["src/index.ts", "src/fix-mojibake.ts", "src/guess-encoding.ts", "src/latin-to-ascii.ts", "src/to-ascii.ts"],
    dts: false,
    clean: ["!*.cjs", "!*.d.*"],
  }),
  // `treeshake` drops the parts of ftfy that we do not call.
  library({ format: "cjs", treeshake: true, dts: false, clean: false }),
  library({ dts: { only: true }, clean: false }),
];
