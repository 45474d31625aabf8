import { normalizeEncoding } from "@exodus/bytes/encoding-lite.js";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import whatwgLabels from "../../node_modules/@exodus/bytes/fallback/encoding.labels.js";
import { thrown } from "../../test/bytes";
import { all } from "../../test/encodings";
import { decode, encodingName, UnknownEncodingError } from "../index";

test("names are their own labels, in either case", () => {
  expect(all.map(encodingName)).toEqual(all);
  expect(all.map((name) => encodingName(` ${name.toUpperCase()}\n`))).toEqual(all);
});

test("every WHATWG label means what it does on the web, but for Latin-1 and ASCII", () => {
  const { replacement: _, ...supported } = whatwgLabels;
  const differing = Object.values(supported)
    .flat()
    .filter((label) => encodingName(label) !== normalizeEncoding(label));
  expect(differing.map(encodingName).sort()).toEqual([...Array(3).fill("ascii"), ...Array(11).fill("iso-8859-1")]);
});

test("every label of iconv-lite means what it does there", () => {
  iconv.getCodec("utf8");
  const { encodings } = iconv;
  const rootOf = (label) => (typeof encodings[label] === "string" ? rootOf(encodings[label]) : label);
  const labels = Object.keys(encodings).filter((label) => !/^(_|cesu8|base64|hex)/.test(label));
  // These two keep the meaning that they have on the web.
  expect(labels.filter((label) => encodingName(label) !== encodingName(rootOf(label)))).toEqual([
    "iso88598i",
    "chinese",
  ]);
});

test.each([
  ["windows-1251", ["ANSI 1251", "ansi_1251"]],
  ["utf-8", [65001, "utf8mb3", "UTF8", "cp65001", "utf_8", "utf-8-sig", "utf_8_sig", "U8"]],
  ["iso-8859-1", ["latin_1", "8859", "iso8859_1"]],
  ["mac-centeuro", [10029, "mac_latin2", "x-mac-ce", "MacCentralEurope"]],
  ["x-mac-cyrillic", [10017, "mac_cyrillic", "x-mac-ukrainian"]],
  ["cp037", [37, "037", "IBM037", "cp37", "ebcdic-cp-us"]],
  ["cp1140", [1140, "IBM01140"]],
  ["utf-16le", [1200, "utf-16", "ucs2", "utf_16_le"]],
  ["utf-32be", [12001, "UTF32BE"]],
  ["windows-1252", [1252, "1252", "CP-1252", "win1252", "Windows 1252"]],
  ["iso-8859-15", [28605, "latin-9", "8859_15"]],
  ["cp850", [850, "IBM850", "dos-850"]],
  ["ibm866", [866, "cp866"]],
  ["shift_jis", [932, "cp932", "SJIS"]],
  ["euc-kr", [949, "cp949", "euc_kr", "ks_x_1001"]],
  ["macintosh", [10000, "MacRoman", "mac_roman"]],
])("%s is also %j", (name, labels) => {
  expect(labels.map(encodingName)).toEqual(labels.map(() => name));
});

test.each([
  ["utf-9", "utf-8"],
  ["uft8", "utf-8"],
  ["windwos-1252", "windows-1252"],
  ["widows1251", "windows-1251"],
  ["shift-jiss", "shift_jis"],
  ["latn1", "iso-8859-1"],
  ["asci", "ascii"],
  ["klingon", undefined],
  ["constructor", undefined],
  ["replacement", undefined],
  ["", undefined],
  [-1252, undefined],
  [12.52, undefined],
])("%j is unknown, and suggests %s", (label, suggestion) => {
  const error = thrown(() => encodingName(label));
  expect(error).toBeInstanceOf(UnknownEncodingError);
  expect(error).toMatchObject({ code: "ERR_UNKNOWN_ENCODING", label, suggestion });
  expect(error.message).toContain(suggestion ? `did you mean "${suggestion}"?` : "pass a name");
});

test("a bad label is refused even when it would not be needed", () => {
  expect(() => decode(new Uint8Array(0), { fallback: "nope" })).toThrow('fallback is "nope"');
  expect(() => decode(Uint8Array.of(0xff, 0xfe), { encoding: null })).toThrow(TypeError);
});
