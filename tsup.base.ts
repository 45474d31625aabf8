import type { Options } from "tsup";

/**
 * esbuild escapes strings but not patterns. In a script that is served with no charset, those would fail to parse or
 * match the wrong characters.
 */
const asciiOnly: NonNullable<Options["plugins"]>[number] = {
  name: "ascii-only",
  renderChunk: (code) => ({
    code: code.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`),
  }),
};

/** No chunk has side effects, and a user's bundler would warn of each import that is there only to run one. */
const noBareImports: NonNullable<Options["plugins"]>[number] = {
  name: "no-bare-imports",
  renderChunk: (code) => ({ code: code.replace(/^import ["']\.\/chunk-\w+\.c?js["'];\n/gm, "") }),
};

/**
 * webpack keeps an unused class that extends another, but drops a call that is marked as pure. This also gives an error
 * class its own name back: esbuild calls it `_ParseError` inside, and Node would print that.
 */
const pureErrors: NonNullable<Options["plugins"]>[number] = {
  name: "pure-errors",
  renderChunk: (code) => ({
    code: code.replace(
      /^var (\w+) = (class _\1 extends \w*Error \{$.*?^\});$/gms,
      (_, name: string, body: string) =>
        `var ${name} = /* @__PURE__ */ (() => ${body.replaceAll(`_${name}`, name)})();`,
    ),
  }),
};

/** How every library is built. Development dependencies that the source imports are inlined. */
export function library(options: Options = {}): Options {
  return {
    entry: ["src/index.ts"],
    format: ["esm", "cjs"],
    platform: "neutral",
    target: "es2022",
    dts: true,
    clean: true,
    plugins: [asciiOnly, noBareImports, pureErrors],
    ...options,
  };
}
