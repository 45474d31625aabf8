import { gzipSync } from "node:zlib";
import { expect, inject, test } from "vitest";
import { bundle } from "../src/bundle";

const alone = (name, from) => bundle(inject("consumer"), `export { ${name} } from "${from}";`);

test.each([
  ["trim", "selvage", 1500],
  ["stripPrefix", "selvage", 1500],
  ["stripBom", "selvage", 1500],
  ["removeWhitespace", "selvage", 5000],
  ["culture", "selvage", 15_000],
  ["lenient", "selvage", 13_500],
  ["createFilter", "selvage", 19_500],
  ["createSearch", "selvage", 22_000],
  ["latinToAscii", "selvage/repair", 3000],
  ["latinToAscii", "@selvage/repair", 3000],
  ["utf8", "selvage/codecs", 4000],
  ["windows1252", "selvage/codecs", 4000],
  ["decodeByBom", "selvage/codecs", 6000],
  ["shiftJis", "selvage/codecs", 30_000],
  ["decode", "selvage/lite", 24_000],
])("%s from %s costs %i bytes at most, minified and gzipped", async (name, from, limit) => {
  const size = gzipSync(await alone(name, from)).length;
  process.stdout.write(`${name} from ${from}: ${size} bytes\n`);
  expect(size).toBeLessThanOrEqual(limit);
});

test.each([
  ["encodingName", "selvage"],
  ["isBinary", "selvage"],
  ["encode", "selvage/lite"],
  ["stripBomStream", "selvage/node"],
])("%s from %s leaves out the CJK tables", async (name, from) => {
  const full = (await alone("decode", "selvage")).length;
  expect((await alone(name, from)).length).toBeLessThan(full / 3);
});
