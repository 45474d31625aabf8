import { createRequire } from "node:module";
import type { Options } from "tsup";

const editorconfig = createRequire(import.meta.url).resolve("editorconfig");

/** The `editorconfig` library is a file of its own, which most runs never load. It reads its parser from beside it. */
const LATE_ENTRIES = {
  editorconfig,
  one_ini_bg: createRequire(editorconfig).resolve("@one-ini/wasm/one_ini_bg.wasm"),
};

/**
 * Built to start quickly. On a small file, as a multiple of `node -e 0`: 2.5 as a plain module, 2.0 with the umbrella
 * inlined, and 1.7 as CommonJS too. What the source imports late (collation, repair) is found at the paths in `late`.
 */
export function commandLine(
  main: string,
  late: Record<"selvage" | "selvage/repair" | "editorconfig", string>,
): Options {
  return {
    entry: { selvage: main, ...LATE_ENTRIES },
    loader: { ".wasm": "copy" },
    format: "cjs",
    target: "node18",
    clean: true,
    // Node parses all of the file at each start, which this shortens by about 4 ms.
    minify: true,
    shims: true,
    noExternal: [/^selvage/, /^@selvage\//],
    esbuildPlugins: [
      {
        name: "late-imports",
        setup(build): void {
          build.onResolve({ filter: /^(?:selvage(?:\/repair)?|editorconfig)$/ }, ({ path, kind }) =>
            path === "selvage" && kind !== "dynamic-import"
              ? null
              : { path: late[path as keyof typeof late], external: true },
          );
        },
      },
    ],
  };
}

export default commandLine("src/selvage.ts", {
  selvage: "selvage",
  "selvage/repair": "selvage/repair",
  editorconfig: "./editorconfig.js",
});
