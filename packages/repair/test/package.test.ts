import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

const folder = new URL("..", import.meta.url);
const read = (path) => readFileSync(new URL(path, folder), "utf8");

async function bundle(name) {
  const stdin = { contents: `export { ${name} } from "./dist/index.js"`, resolveDir: fileURLToPath(folder) };
  const { outputFiles } = await build({ stdin, bundle: true, format: "esm", write: false, logLevel: "error" });
  return outputFiles[0].text;
}

const parts = { detector: "dataCosts", model: "letterModels", ftfy: "BADNESS_RE", transliteration: "anyAscii" };

test.each([
  ["toAscii", ["transliteration"]],
  ["fixMojibake", ["model", "ftfy"]],
  ["guessEncoding", ["detector", "model"]],
])("a bundle of %s holds only %j", async (name, wanted) => {
  const code = await bundle(name);
  expect(Object.keys(parts).filter((part) => code.includes(parts[part]))).toEqual(wanted);
});

test.each([
  ["commonjs", 'require("./dist/index.cjs")'],
  ["module", 'await import("./dist/index.js")'],
])("the %s build works on a bare engine", (type, load) => {
  const script = `
    for (const name of ["TextDecoder", "TextEncoder", "Buffer", "WebAssembly"]) globalThis[name] = undefined;
    Intl.Locale = undefined;
    const { fixMojibake, guessEncoding, toAscii } = ${load};
    const korean = Uint8Array.from("¾È³çÇÏ¼¼¿ä", (char) => char.charCodeAt(0));
    console.log(toAscii("é"), fixMojibake("Ã©"), fixMojibake("¾È³çÇÏ¼¼¿ä"), fixMojibake("縺薙ｓ縺ｫ縺｡縺ｯ"), guessEncoding(korean));`;
  const output = execFileSync(process.execPath, [`--input-type=${type}`, "-e", script], { cwd: folder });
  expect(String(output)).toBe("e é 안녕하세요 こんにちは euc-kr\n");
});

test("the CommonJS build requires only @selvage/encoding", () => {
  expect([...new Set(read("dist/index.cjs").match(/(?<=require\(["'])[^"']+/g))]).toEqual(["@selvage/encoding"]);
});

test.each([
  "ftfy-js/NOTICE",
  "ftfy-js/LICENSE.txt",
  "any-ascii/LICENSE",
  "jschardet/LICENSE",
  "cldr-annotations-full/LICENSE",
  "@faker-js/faker/LICENSE",
])("the notices include %s", (path) => {
  expect(read("THIRD-PARTY-NOTICES.txt")).toContain(read(`node_modules/${path}`));
});
