import { describe, expect, test, vi } from "vitest";
import { cut, decodeChunks, joined, thrown } from "../../test/bytes";
import { createDecoder, declaredEncoding, decode, encode, sniff } from "../index";

const rows = (row) => row.repeat(5000);
/** A guesser that needs to see "ň" to choose windows-1250. */
const czech = () => vi.fn((sample) => (sample.includes(0xf2) ? 1250 : 1252));

test.each([
  ["ASCII", rows("7;John Carter;Main Street 1\r\n")],
  ["ambiguous", rows("7;José Pérez;café au lait\r\n")],
])("one call sees a telling word after many %s rows, and a stream does not", (_, middle) => {
  const text = `id;Jméno\r\n${middle}9;Plzeň\r\n${middle}`;
  const input = encode(text, 1250);
  const fallback = czech();
  expect(decode(input, { fallback })).toBe(text);
  expect(fallback).toHaveBeenCalledOnce();
  expect(fallback.mock.calls[0][0].length).toBeLessThanOrEqual(65_536);
  expect(sniff(input, { fallback }).encoding).toBe("windows-1250");
  expect(decodeChunks(cut(input, [5000]), { fallback })).toContain("Plzeò");
});

test("in mixed input the sample has the legacy parts only", () => {
  const input = joined(rows("Příliš žluťoučký\n"), encode("Plzeň\n", 1250), encode("Zoë\r\n", "utf-16le"));
  for (const read of [decode, (all, options) => decodeChunks(cut(all, [999]), options)]) {
    const fallback = czech();
    expect(read(input, { fallback, onInvalid: "fallback" }).slice(-17)).toBe("oučký\nPlzeň\nZoë\r\n");
    expect(fallback.mock.calls).toEqual([[encode("Plzeň\n", 1250)]]);
  }
});

test.each([
  '<?xml version="1.0" encoding="ISO-8859-15"?>\n',
  `<html><!-- <meta charset=koi8-r> -->${"<link rel=x>".repeat(300)}<meta charset=latin9>`,
])("declaration %# reaches the function, however far off the first legacy byte is", (head) => {
  for (const middle of ["", "<a>1</a>".repeat(300), rows("<a>1</a><a>2</a>\n")]) {
    const text = `${head}${middle}<a>5 €</a>`;
    const options = { fallback: (sample) => declaredEncoding(sample) ?? 1252 };
    expect(decode(encode(text, "latin9"), options)).toBe(text);
    expect(decodeChunks(cut(encode(text, "latin9"), [7, 3000]), options)).toBe(text);
  }
});

describe("ISO-2022-JP", () => {
  test.each(["", "Subject: x\r\n", rows("a line of plain text\n")])("is found by its escapes after text %#", (head) => {
    const text = `${head}お問い合わせ ok\r\n`;
    const input = encode(text, "iso-2022-jp");
    for (const fallback of ["iso-2022-jp", () => "iso-2022-jp"]) {
      expect(decode(input, { fallback })).toBe(text);
      expect(decodeChunks(cut(input, head.length > 100 ? [4999] : [1]), { fallback })).toBe(text);
      expect(sniff(input, { fallback }).source).toBe("fallback");
    }
  });

  test("terminal colours do not call the function, or wait for it", () => {
    const text = "a line of \x1b[31mred\x1b(B\x1b[m \x1b(0lqk\x1b(B text\n";
    const fallback = vi.fn();
    expect(createDecoder({ fallback }).write(joined(text))).toBe(text);
    expect(decode(joined(text), { fallback })).toBe(text);
    expect(fallback).not.toHaveBeenCalled();
  });

  test("an escape changes nothing if the function says otherwise, or in text that is not ASCII", () => {
    const fallback = vi.fn(() => 1252);
    const text = `\x1b$B\n${rows("a line of plain text\n")}Zoë\n`;
    expect(decodeChunks(cut(joined(text), [5000]), { fallback })).toBe(text);
    expect(fallback).toHaveBeenCalledOnce();
    expect(decode(joined(text), { fallback: "iso-2022-jp" })).toBe(text);
  });
});

test("a fallback that changes ASCII reads from the first byte", () => {
  const text = `${" ".repeat(100)}CUSTOMER 1`;
  const input = encode(text, "cp037");
  expect(decode(input, { fallback: () => "cp037" })).toBe(text);
  expect(decodeChunks(cut(input, [1]), { fallback: "cp037" })).toBe(text);
  expect(thrown(() => decodeChunks(cut(input, [1]), { fallback: () => "cp037" })).message).toContain(
    "cannot follow ASCII",
  );
});
