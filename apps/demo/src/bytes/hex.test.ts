import { expect, test } from "vitest";
import { looksLikeHex, parseHex } from "./hex";

test.each([
  "FF 0A",
  "ff0a",
  "0xFF, 0x0A",
  "[0XFF,0xa]",
  "0xff0x0a",
  '"\\xff\\x0a"',
  "%FF%0A",
  "FF:0A\n",
  "FF-0A",
  "<Buffer ff 0a>",
])("reads %j", (text) => expect([...parseHex(text)]).toEqual([0xff, 0x0a]));

test.each([
  ["FF G0", /"G" is not a hex digit/],
  ["F F", /"F" is missing a hex digit/],
  ["255, 254", /"255" is missing a hex digit/],
  ["0xFF, 0x", /"0x" is missing a hex digit/],
])("refuses %j", (text, message) => expect(() => parseHex(text)).toThrow(message));

test.each([
  ["FF FE", true],
  ["fffe4100", true],
  ["%C3%A9", true],
  ["cafe", false],
  ["2026\n", false],
  ["a bad face", false],
  ["", false],
])("%j looks like hex: %s", (text, expected) => expect(looksLikeHex(text)).toBe(expected));
