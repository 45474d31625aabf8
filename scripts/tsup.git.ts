// What an install from git gets: npm cannot resolve workspace packages there, so they are inlined into the root's dist/.
import { defineConfig } from "tsup";
import { library } from "../tsup.base";

const siblings = [/^@selvage\//, /^selvage($|\/)/];
const shared = { tsconfig: "packages/selvage/tsconfig.json", noExternal: siblings, external: ["#multi-byte"] };

export default defineConfig([
  library({
    ...shared,
    entry: ["index", "bytes", "lite", "repair"].map((name) => `packages/selvage/src/${name}.ts`),
    dts: { resolve: siblings },
    clean: ["!cli/**"],
  }),
  { ...shared, entry: ["apps/cli/src/selvage.ts"], outDir: "dist/cli", format: "esm", target: "node20", clean: true },
]);
