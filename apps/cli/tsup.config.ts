import type { Options } from "tsup";

/**
 * Built to start quickly. On a small file, as a multiple of `node -e 0`: 2.5 as a plain module, 2.0 with the umbrella
 * inlined, and 1.7 as CommonJS too. What the source imports late (collation, repair) is found at the paths in `late`.
 */
export function commandLine(late: Record<"selvage" | "selvage/repair", string>): Options {
  return {
    entry: ["src/selvage.ts"],
    format: "cjs",
    target: "node18",
    clean: true,
    shims: true,
    noExternal: [/^selvage/, /^@selvage\//],
    esbuildPlugins: [
      {
        name: "late-imports",
        setup(build): void {
          build.onResolve({ filter: /^selvage(\/repair)?$/ }, ({ path, kind }) =>
            path === "selvage" && kind !== "dynamic-import"
              ? null
              : { path: late[path as keyof typeof late], external: true },
          );
        },
      },
    ],
  };
}

export default commandLine({ selvage: "selvage", "selvage/repair": "selvage/repair" });
