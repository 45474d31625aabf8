import type { Options } from "tsup";

/** How every library is built. Development dependencies that the source imports are inlined. */
export function library(options: Options = {}): Options {
  return {
    entry: ["src/index.ts"],
    format: ["esm", "cjs"],
    platform: "neutral",
    target: "es2022",
    dts: true,
    clean: true,
    ...options,
  };
}
