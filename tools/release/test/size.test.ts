import { gzipSync } from "node:zlib";
import { expect, inject, test } from "vitest";
import { bundle } from "../src/bundle";

const alone = (name, from) => bundle(inject("consumer"), `export { ${name} } from "${from}";`);

test.each([
  ["trim", "selvage", 1500],
  ["stripPrefix", "selvage", 1500],
  ["stripBom", "selvage", 1500],
  ["removeWhitespace", "selvage", 3000],
  ["culture", "selvage", 12_000],
  ["decode", "selvage/lite", 12_000],
])("%s from %s costs %i bytes at most, minified and gzipped", async (name, from, limit) => {
  const size = gzipSync((await alone(name, from)).code).length;
  process.stdout.write(`${name} from ${from}: ${size} bytes\n`);
  expect(size).toBeLessThanOrEqual(limit);
});

test("the CJK tables are in the full decode, and not in the lite one", async () => {
  const hasTables = async (from) => (await alone("decode", from)).sources.some((file) => file.includes("multi-byte"));
  expect([await hasTables("selvage"), await hasTables("selvage/lite")]).toEqual([true, false]);
});
