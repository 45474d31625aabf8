import { PassThrough, Readable, Transform } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { prose } from "@selvage/corpus";
import { parse } from "csv-parse";
import { expect, test } from "vitest";
import { bytes, cut, hex, joined } from "../../test/bytes";
import { DecodeError, encode, stripBom } from "../index";
import { decodeStream, encodeStream, stripBomStream } from "../node";

const through = (chunks, ...stages) =>
  pipeline(Readable.from(chunks), ...stages, (out) => Readable.from(out).toArray());

test.each([
  ["utf-8", { bom: true }, undefined],
  ["utf-16le", {}, undefined],
  ["gb18030", {}, "gb18030"],
  ["gb18030", {}, { fallback: "gb18030" }],
])("a CSV parser gets the rows of %s in any chunks", async (encoding, how, options) => {
  const input = encode('id,name\r\n1,"山田\r\n太郎"\r\n2,😀\r\n', encoding, how);
  for (const size of [1, 3, 1000]) {
    const parser = Readable.from(cut(input, [size]))
      .pipe(decodeStream(options))
      .pipe(parse({ columns: true }));
    expect(await parser.toArray()).toEqual([
      { id: "1", name: "山田\r\n太郎" },
      { id: "2", name: "😀" },
    ]);
  }
});

test("strings come out, none of them empty, and the stream says what it chose", async () => {
  const stream = decodeStream({ keepBom: true });
  const chunks = [];
  stream.on("data", (chunk) => chunks.push(chunk));
  expect([stream instanceof Transform, stream.sniffed]).toEqual([true, undefined]);
  await pipeline(Readable.from(cut(bytes("efbbbf c3a9"), [1])), stream);
  expect([chunks, stream.sniffed.source]).toEqual([["\ufeff", "é"], "bom"]);
});

test("buffers come out of encodeStream, even when a chunk ends inside a surrogate pair", async () => {
  const chunks = await through(cut("a😀日", [1]), encodeStream("utf-16be", { bom: true }));
  expect(chunks.every(Buffer.isBuffer)).toBe(true);
  expect(hex(joined(...chunks))).toBe("feff0061d83dde0065e5");
});

test("errors have their offsets", async () => {
  const failed = through(cut(bytes("616263 ff 61"), [2]), decodeStream("utf-8"));
  await expect(failed).rejects.toBeInstanceOf(DecodeError);
  await expect(failed).rejects.toMatchObject({ offset: 3, reason: "invalid" });
  await expect(through([bytes("6193")], decodeStream(932))).rejects.toMatchObject({ offset: 1, reason: "truncated" });
  await expect(through(["ab", "c→"], encodeStream(1252))).rejects.toMatchObject({ offset: 3, character: "→" });
});

test("a chunk of the wrong type is an error, and a wrong label is one at once", async () => {
  await expect(through(["é"], decodeStream(1252))).rejects.toThrow("chunk has the wrong type (string)");
  await expect(through([bytes("61")], encodeStream(1252))).rejects.toThrow(TypeError);
  expect(() => decodeStream("nonsense")).toThrow(RangeError);
});

test("encodeStream says that an ordinary stream has made Buffers of its strings, and its advice works", async () => {
  await expect(through(["é"], new PassThrough(), encodeStream(1252))).rejects.toThrow('setEncoding("utf8")');
  expect(hex(joined(...(await through(["é"], new PassThrough().setEncoding("utf8"), encodeStream(1252)))))).toBe("e9");
});

test("a reader that does not read stops the source", async () => {
  const chunk = encode(prose("fra", 8000), "utf-8");
  let taken = 0;
  const source = new Readable({ read: () => source.push(++taken < 1000 ? chunk : null) });
  source.pipe(decodeStream()).pipe(encodeStream("utf-16le")).pipe(stripBomStream());
  for (let turn = 0; turn < 20; turn++) await setImmediate();
  expect(taken).toBeGreaterThan(1);
  expect(taken).toBeLessThan(100);
  source.destroy();
});

test.each(["efbb", "efbbbf efbbbf", "fffe0000 41000000", "fffe 4100", "61"])("stripBomStream on %s", async (input) => {
  expect(joined(...(await through(cut(bytes(input), [1]), stripBomStream())))).toEqual(stripBom(bytes(input)));
});
