// What an install from git gets: npm cannot resolve workspace packages there, so they are inlined into the root's dist/.
import { defineConfig } from "tsup";
import { commandLine } from "../apps/cli/tsup.config";
import { library } from "../tsup.base";

// tsup's own way to inline types does not follow subpaths.
const paths = {
  "@selvage/span/bytes": ["packages/span/dist/bytes.d.ts"],
  "@selvage/encoding/lite": ["packages/encoding/dist/lite.d.ts"],
  "@selvage/*": ["packages/*/dist/index.d.ts"],
};

export default defineConfig([
  library({
    entry: ["index", "bytes", "lite", "repair"].map((name) => `packages/selvage/src/${name}.ts`),
    tsconfig: "packages/selvage/tsconfig.json",
    noExternal: [/^@selvage\//],
    external: ["#multi-byte"],
    dts: { compilerOptions: { baseUrl: ".", paths } },
    // Only this finds the default export of any-ascii, an ES module, through `require`.
    treeshake: true,
    clean: ["!cli/**"],
  }),
  {
    ...commandLine({ selvage: "../index.js", "selvage/repair": "../repair.js" }),
    entry: ["apps/cli/src/selvage.ts"],
    tsconfig: "apps/cli/tsconfig.json",
    outDir: "dist/cli",
  },
]);
