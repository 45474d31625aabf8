import { once } from "node:events";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { prose } from "@selvage/corpus";
import { expect, test, vi } from "vitest";
import { bytes, cut, hex, joined } from "../../test/bytes";
import { DecodeStream, EncodeStream, encode, StripBomStream, stripBom } from "../index";

async function collect(source) {
  const chunks = [];
  for await (const chunk of source) chunks.push(chunk);
  return chunks;
}

const through = (chunks, stream) => collect(ReadableStream.from(chunks).pipeThrough(stream));

test("a fetch body goes through all three", async () => {
  const text = prose("jpn", 50_000);
  const server = createServer((_, response) => {
    Readable.from(cut(encode(text, "utf-16be", { bom: true }), [1, 999])).pipe(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    const { body } = await fetch(`http://127.0.0.1:${server.address().port}/`);
    const decoding = new DecodeStream({ keepBom: true });
    const output = body.pipeThrough(decoding).pipeThrough(new EncodeStream("utf-8")).pipeThrough(new StripBomStream());
    expect(hex(joined(...(await collect(output))))).toBe(hex(joined(text)));
    expect(decoding).toMatchObject({ encoding: "utf-16be", sniffed: { source: "bom" } });
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

test("they work in Node's pipeline", async () => {
  const source = Readable.from(cut(joined("\ufeff日本語 text 語"), [1]));
  const stages = [new StripBomStream(), new DecodeStream(), new EncodeStream("iso-2022-jp")];
  expect(joined(...(await pipeline(source, ...stages, collect)))).toEqual(encode("日本語 text 語", "iso-2022-jp"));
});

test("input cut off inside a character is an error", async () => {
  const decoding = pipeline(Readable.from([bytes("6193")]), new DecodeStream({ encoding: 932 }), collect);
  await expect(decoding).rejects.toMatchObject({ offset: 1, reason: "truncated" });
  await expect(through(["a", "\ud83d"], new EncodeStream("utf-8"))).rejects.toMatchObject({ offset: 1 });
});

test("no empty chunk comes out", async () => {
  expect(await through(cut(bytes("efbbbf c3a9"), [1, 0]), new DecodeStream())).toEqual(["é"]);
  expect(await through([], new StripBomStream())).toEqual([]);
});

test("StripBomStream agrees with stripBom however the input is cut", async () => {
  const binary = ["efbb", "efbbbf efbbbf", "fffe0000 41000000", "fffe0000 41004200", "fffe0000", "0000feff 00", "61"];
  for (const size of [1, 2, 5]) {
    for (const input of binary.map(bytes)) {
      expect(joined(...(await through(cut(input, [size]), new StripBomStream())))).toEqual(stripBom(input));
    }
    for (const input of ["\ufeff\ufeffa", "ï»¿a", "ï»", "a\ufeff"]) {
      expect((await through(cut(input, [0, size]), new StripBomStream())).join("")).toBe(stripBom(input));
    }
  }
});

test("a chunk of the wrong type is an error", async () => {
  await expect(through(["a"], new DecodeStream())).rejects.toThrow("chunk has the wrong type (string)");
  await expect(through(["a", bytes("61")], new StripBomStream())).rejects.toThrow(TypeError);
});

test("without TransformStream the package loads, and the streams say what is missing", async () => {
  vi.stubGlobal("TransformStream", undefined);
  vi.resetModules();
  try {
    const bare = await import("../index");
    expect(bare.decode(bytes("61"))).toBe("a");
    for (const make of [
      () => new bare.DecodeStream(),
      () => new bare.EncodeStream(850),
      () => new bare.StripBomStream(),
    ]) {
      expect(make).toThrow("this runtime has no TransformStream");
    }
  } finally {
    vi.unstubAllGlobals();
  }
});
