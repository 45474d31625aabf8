import type { Options } from "tsup";
import { library } from "../../tsup.base";

// esbuild escapes strings but not patterns, and ours are syntax errors in a script that is served with no charset.
const plugins: Options["plugins"] = [
  {
    name: "ascii-only",
    renderChunk: (code) => ({
      code: code.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`),
    }),
  },
];

export default [
  // ftfy builds its patterns as it loads. With each function in a file of its own, a bundler can leave the others out.
  library({
    format: "esm",
    entry: ["src/index.ts", "src/fix-mojibake.ts", "src/guess-encoding.ts", "src/to-ascii.ts"],
    dts: { entry: "src/index.ts" },
    clean: ["!*.cjs", "!*.cts"],
    plugins,
  }),
  // `treeshake` drops the parts of ftfy that we do not call.
  library({ format: "cjs", treeshake: true, clean: false, plugins }),
];
