import { runInNewContext } from "node:vm";
import { asciiWhitespace } from "@selvage/whitespace";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as b from "./bytes";
import * as s from "./index";

const bytes = (text) => Uint8Array.from(Buffer.from(text, "latin1"));
const string = (view) => Buffer.from(view).toString("latin1");

test("each function acts as its namesake for strings does", () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(..."aab \t\v\f\r\n\xa0"), maxLength });
  const property = fc.property(text(6), text(2), text(2), (whole, one, two) => {
    const [input, first, second] = [whole, one, two].map(bytes);
    for (const name of ["trim", "trimStart", "trimEnd"])
      expect(string(b[name](input))).toBe(s[name](whole, asciiWhitespace));
    for (const name of ["startsWith", "endsWith"]) expect(b[name](input, first)).toBe(whole[name](one));
    for (const name of ["stripPrefix", "stripSuffix"]) {
      expect([first, [first, second]].map((affix) => string(b[name](input, affix)))).toEqual([
        s[name](whole, one),
        s[name](whole, [one, two]),
      ]);
    }
    expect(string(b.stripSurrounding(input, first, second))).toBe(s.stripSurrounding(whole, one, two));
  });
  fc.assert(property, { seed: 10, numRuns: 2000 });
});

test("results are views", () => {
  const input = bytes("# https://a").subarray(1);
  const view = b.stripPrefix(b.trim(input), bytes("https://"));
  expect([string(view), view.buffer === input.buffer, view.byteOffset]).toEqual(["a", true, 10]);
});

test("any Uint8Array will do, and nothing else", () => {
  expect(string(b.trim(runInNewContext("Uint8Array.of(32, 97)")))).toBe("a");
  expect(b.startsWith(Buffer.from("ab"), bytes("a"))).toBe(true);
  expect(() => b.stripPrefix(bytes("ab"), "a")).toThrow(/^prefix .*TextEncoder/);
  expect(() => b.trim(new Uint16Array(1))).toThrow(TypeError);
});
