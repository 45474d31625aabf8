// What an install from git gets: npm cannot resolve workspace packages there, so they are inlined into the root's dist/.
import { defineConfig } from "tsup";
import { commandLine } from "../apps/cli/tsup.config";
import { library } from "../tsup.base";

// tsup's own way to inline types does not follow subpaths.
const paths = {
  "@selvage/span/bytes": ["packages/span/dist/bytes.d.ts"],
  "@selvage/encoding/codecs": ["packages/encoding/dist/codecs.d.ts"],
  "@selvage/encoding/lite": ["packages/encoding/dist/lite.d.ts"],
  "@selvage/encoding/node": ["packages/encoding/dist/node.d.ts"],
  "@selvage/whitespace/invisibles": ["packages/whitespace/dist/invisibles.d.ts"],
  "@selvage/*": ["packages/*/dist/index.d.ts"],
};

export default defineConfig([
  library({
    entry: ["packages/selvage/src/*.ts"],
    tsconfig: "packages/selvage/tsconfig.json",
    noExternal: [/^@selvage\//],
    external: ["node:stream"],
    removeNodeProtocol: false,
    dts: { compilerOptions: { baseUrl: ".", paths } },
    // As in the encoding package: the entry points share their CommonJS chunks, which Rollup then writes.
    splitting: true,
    treeshake: true,
    clean: ["!cli/**"],
  }),
  {
    ...commandLine("apps/cli/src/selvage.ts", {
      selvage: "../index.js",
      "selvage/repair": "../repair.cjs",
      editorconfig: "./editorconfig.cjs",
    }),
    tsconfig: "apps/cli/tsconfig.json",
    outDir: "dist/cli",
  },
]);
