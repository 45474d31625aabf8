import { encodingsByName } from "@selvage/encodings";
import fc from "fast-check";
import { decode, encode } from "selvage";
import { expect, test } from "vitest";
import { cleanFile, folder } from "../../../test/in-process";
import { ByteTable } from "./byte-table";

function plainly(bytes, encoding) {
  try {
    // The space keeps the bytes from being taken for a BOM.
    return Buffer.from(decode(Uint8Array.of(0x20, ...bytes), encoding).slice(1));
  } catch {
    return undefined;
  }
}

test("each single-byte encoding comes out as the decoder has it", () => {
  const names = [...encodingsByName().values()].filter(({ codec }) => codec === "single-byte").map(({ name }) => name);
  expect(names.length).toBeGreaterThan(70);
  const samples = fc.sample(fc.uint8Array({ maxLength: 11 }), { seed: 1, numRuns: 30 });
  for (const name of names) {
    const table = new ByteTable(name);
    for (const bytes of [...samples, Uint8Array.from({ length: 256 }, (_, i) => i)]) {
      const result = table.toUtf8(bytes);
      expect(result && Buffer.from(result).toString("hex")).toBe(plainly(bytes, name)?.toString("hex"));
    }
  }
});

test("a long file is the same by the table, and so are its errors and its joins", async () => {
  const text = `${"Καλημέρα κόσμε\r\n".repeat(9000)}τέλος`;
  const bytes = encode(text, 1253);
  const { stdout } = await folder({ a: bytes }).run("clean --from 1253 a a");
  expect(stdout === `${text}\r\n${text}`).toBe(true);
  const { stderr } = await cleanFile("--from 1253", Buffer.concat([bytes, Uint8Array.of(0xff)]));
  expect(stderr).toContain(`byte ${bytes.length}: not valid windows-1253`);
});
