import fc from "fast-check";
import { expect, test } from "vitest";
import { bytes, cut, joined } from "../../test/bytes";
import { createDecoder, encode } from "../index";

const live = (options, chunks) => {
  const decoder = createDecoder(options);
  return [...chunks.map((chunk) => decoder.write(chunk) + decoder.flush()), decoder.end()];
};

test.each(["throw", "replace", "fallback"])("with %s, each pause gives all that has come", (onInvalid) => {
  for (const [encoding, fallback, ...texts] of [
    [936, 936, "找不到文件\r\n", "完成"],
    [866, () => 866, "ok", "Имя? ", "да"],
    [1252, 1252, "un café noir", "café"],
    ["utf-8", 1252, "ok", "é, è\n", "à"],
    ["utf-16le", 1252, "Name? ", "Zoë\r\n"],
    ["iso-2022-jp", "iso-2022-jp", "ok\n", "日本語"],
  ]) {
    const chunks = texts.map((text) => encode(text, encoding));
    expect(live({ fallback, onInvalid }, chunks)).toEqual([...texts, ""]);
  }
});

test("it holds an unfinished character, or the start of a BOM", () => {
  expect(live({}, [bytes("c3a9 c3"), bytes("a8")])).toEqual(["é", "è", ""]);
  expect(live({}, [bytes("efbb"), bytes("bf 61")])).toEqual(["", "a", ""]);
  expect(live({ fallback: 1252 }, [bytes("61 c3"), bytes("a8")])).toEqual(["a", "è", ""]);
  expect(live({ fallback: 932 }, [bytes("93fa 96"), bytes("7b")])).toEqual(["日", "本", ""]);
});

test("ASCII chooses nothing", () => {
  const decoder = createDecoder({ fallback: 1252 });
  expect([decoder.write(joined("ok")) + decoder.flush(), decoder.encoding]).toEqual(["ok", undefined]);
});

test("pauses anywhere change nothing in UTF-8", () => {
  const texts = fc.string({ unit: fc.constantFrom("a", " ", "\n", "é", "я", "中", "😀"), maxLength: 30 });
  const modes = fc.constantFrom("throw", "replace", "fallback");
  const property = fc.property(texts, modes, fc.integer({ min: 1, max: 5 }), (text, onInvalid, size) => {
    expect(live({ fallback: 1252, onInvalid }, cut(joined(text), [size])).join("")).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each(["throw", "replace"])("with %s, a stream that has chosen holds no prompt back", (onInvalid) => {
  for (const [fallback, line, prompt] of [
    [1252, "café crème\n", "Name? "],
    [1251, "Привет, мир\n", "Ваше имя? "],
    [936, "找不到文件\n", "请输入文件名: "],
  ]) {
    const decoder = createDecoder({ fallback, onInvalid });
    expect(decoder.write(encode(line.repeat(9000), fallback)).length).toBe(line.length * 9000);
    expect(decoder.write(encode(prompt, fallback))).toBe(prompt);
  }
});
