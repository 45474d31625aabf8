// The table in docs/performance.md is the list of limits: each import stays within 15 % of its figure there.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, inject, test } from "vitest";
import { bundle } from "../src/bundle";
import { root } from "../src/packages";
import { formatRow, isNear, sizeRows } from "../src/sizes";

const alone = (names, from) => bundle(inject("consumer"), `export { ${names} } from "${from}";`);
const sizeOf = async (names, from) => gzipSync(await alone(names, from)).length;

test("a row is read, and has 15 % of room each way", () => {
  const page = (row) => `## Speed\n\n| a |\n\n## Size\n\n| import | from | bytes |\n| --- | --- | --- |\n${row}\n`;
  const row = "| `a`, `b` | `selvage` | 1,000 |";
  expect(sizeRows(page(row))).toEqual([{ names: ["a", "b"], from: "selvage", bytes: 1000 }]);
  expect(sizeRows(page(row)).map(formatRow)).toEqual([row]);
  expect(() => sizeRows(page("| `a` | `selvage` | 1 KB |"))).toThrow("Write");
  expect(() => sizeRows("## Sizes\n")).toThrow("no table");
  expect([849, 850, 1150, 1151].map((size) => isNear(size, 1000))).toEqual([false, true, true, false]);
});

describe("minified and gzipped", () => {
  const table = [];
  afterAll(() => {
    process.stdout.write(`\n| import | from | bytes |\n| --- | --- | --- |\n${table.join("\n")}\n\n`);
  });

  test.each(sizeRows(readFileSync(join(root, "docs/performance.md"), "utf8")))(
    "$names from $from is near $bytes bytes",
    async (row) => {
      const bytes = await sizeOf(row.names, row.from);
      const today = formatRow({ ...row, bytes });
      table.push(today);
      expect(isNear(bytes, row.bytes), `If you mean this size, write ${today} in docs/performance.md`).toBe(true);
    },
  );
});

test("the umbrella adds nothing to an import", async () => {
  const sizes = await Promise.all(["@selvage/repair", "selvage/repair"].map((from) => sizeOf("latinToAscii", from)));
  expect(isNear(...sizes)).toBe(true);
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

test.each(["cursor", "textElements, countTextElements, sliceTextElements, truncate"])(
  "%s: no collation code",
  async (names) => {
    const codeOf = async (imports) => Buffer.from(await alone(imports, "selvage")).toString();
    expect(await codeOf("culture")).toContain("Collator");
    expect(await codeOf(names)).not.toContain("Collator");
  },
);
