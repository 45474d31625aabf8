// What a project can do once Selvage is installed in it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { published, root } from "../src/packages";
import { run, tool } from "../src/run";

// A call into each entry point, and what it gives.
const shiftJis = ['m.decode(Uint8Array.of(0x82, 0xa0), { encoding: "shift_jis" })', "あ"];
const calls = {
  "@selvage/whitespace": ['m.removeWhitespace("a b ".repeat(20))', "ab".repeat(20)],
  "@selvage/whitespace/invisibles": ['m.removeInvisibles("a\\u200bb")', "ab"],
  "@selvage/search": ['m.createFilter(["Köln", "München"])("mun")[0].item', "München"],
  "@selvage/encoding/node": ["String(m.decodeStream({ encoding: 932 }).end(Uint8Array.of(0x82, 0xa0)).read())", "あ"],
  "@selvage/span": ['m.stripPrefix(m.trim(" Straße 1"), "STRASSE ", m.ignoreCase)', "1"],
  "@selvage/span/bytes": ["m.trim(Uint8Array.of(32, 97)).join()", "97"],
  "@selvage/collate": ['m.culture("de", { sensitivity: "base" }).matchPrefix("März", "mar").toFixed()', "3"],
  "@selvage/encoding": shiftJis,
  "@selvage/encoding/codecs": ["m.decodeByBom(Uint8Array.of(0x80), m.windows1252)", "€"],
  "@selvage/encoding/lite": ["m.decode(Uint8Array.of(0x80), { encoding: 1252 })", "€"],
  "@selvage/repair": [
    'm.toAscii(m.fixMojibake("cafÃ© ")) + m.guessEncoding(Uint8Array.of(99, 97, 102, 233))',
    "cafe windows-1252",
  ],
};
Object.assign(calls, {
  selvage: [`m.stripPrefix("É" + ${shiftJis[0]}, "e", m.culture("fr", { sensitivity: "base" }))`, "あ"],
  "selvage/bytes": calls["@selvage/span/bytes"],
  "selvage/invisibles": calls["@selvage/whitespace/invisibles"],
  "selvage/node": calls["@selvage/encoding/node"],
  "selvage/codecs": calls["@selvage/encoding/codecs"],
  "selvage/lite": calls["@selvage/encoding/lite"],
  "selvage/repair": calls["@selvage/repair"],
});

/** Compiles a call into each entry as ESM and as CommonJS, with the types checked, and runs both. */
export async function expectUsable(project, specifiers) {
  const files = specifiers.flatMap((specifier, i) =>
    [
      ["mts", `import * as m from "${specifier}";`],
      ["cts", `import m = require("${specifier}");`],
    ].map(([extension, load]) => {
      const [call, expected] = calls[specifier];
      const file = `use${i}.${extension}`;
      const wrong = `// @ts-expect-error: this would pass if the types were any\nconst wrong: symbol = ${call};`;
      writeFileSync(join(project, file), `${load}\nconst result: string = ${call};\n${wrong}\nconsole.log(result);\n`);
      return { file, expected };
    }),
  );
  await run(project, [
    tool("tsc"),
    "--strict",
    "--skipDefaultLibCheck",
    "--module",
    "node16",
    "--target",
    "es2022",
    // Only the Node streams need Node's types.
    ...(specifiers.some((one) => one.endsWith("/node")) ? ["--typeRoots", join(root, "node_modules/@types")] : []),
    ...files.map(({ file }) => file),
  ]);
  for (const { file, expected } of files)
    expect(await run(project, ["node", file.replace(/ts$/, "js")])).toBe(`${expected}\n`);
}

export async function expectCommandLine(project) {
  writeFileSync(join(project, "utf-16.txt"), "\ufeff  HTTP://example.com \r\n", "utf16le");
  writeFileSync(join(project, "legacy.txt"), "  http://café.example\n", "latin1");
  const clean = ["clean", "--trim", "--strip-prefix", "http://", "--ignore-case", "utf-16.txt", "legacy.txt"];
  expect(await run(project, ["node_modules/.bin/selvage", ...clean])).toBe("example.com\r\ncafé.example\n");
}

export const entriesOf = (name) => published.find((one) => one.name === name).entries.map(({ specifier }) => specifier);
