import { expect, test } from "vitest";
import { members } from "../test/plain";
import * as sets from "./sets";

const expand = (list) =>
  list.split(" ").flatMap((range) => {
    const [first, last = first] = range.split("-").map((hex) => Number.parseInt(hex, 16));
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });

test.each([
  ["pythonWhitespace", "9-D 1C-1F 20 85 A0 1680 2000-200A 2028 2029 202F 205F 3000"],
  ["javaWhitespace", "9-D 1C-20 1680 2000-2006 2008-200A 2028 2029 205F 3000"],
  ["dotnet35Whitespace", "9-D 20 85 A0 1680 2000-200B 2028 2029 3000 FEFF"],
  ["asciiWhitespace", "9 A C D 20"],
  ["jsonWhitespace", "9 A D 20"],
  ["lineBreaks", "A-D 85 2028 2029"],
  ["zeroWidth", "180E 200B 2060 FEFF"],
])("%s is %s and nothing else", (name, list) => {
  expect(members(sets[name])).toEqual(expand(list));
});

test.each([
  ["unicodeWhitespace", /\p{White_Space}/u],
  ["ecmaWhitespace", /\s/],
  ["controls", /\p{Cc}/u],
])("%s is the runtime's %s", (name, pattern) => {
  expect(members(sets[name])).toEqual(members({ has: (codePoint) => pattern.test(String.fromCodePoint(codePoint)) }));
});
