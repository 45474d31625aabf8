// The plain version of decoding, which shares no code with the fast one.
import { TextDecoder } from "@exodus/bytes/encoding.js";
import fc from "fast-check";
import { encode } from "../src/index";
import { bytes, joined } from "./bytes";

function decodeUtf32(input: Uint8Array, littleEndian: boolean, fatal: boolean): string {
  const buffer = Buffer.from(input);
  let text = "";
  for (let i = 0; i < buffer.length; i += 4) {
    const value = i + 4 > buffer.length ? -1 : littleEndian ? buffer.readUInt32LE(i) : buffer.readUInt32BE(i);
    const valid = (value >= 0 && value < 0xd800) || (value > 0xdfff && value <= 0x10ffff);
    if (!valid && fatal) throw new TypeError("not UTF-32");
    text += String.fromCodePoint(valid ? value : 0xfffd);
  }
  return text;
}

export function plainDecode(input: Uint8Array, encoding: string, fatal: boolean): string {
  if (encoding.startsWith("utf-32")) return decodeUtf32(input, encoding === "utf-32le", fatal);
  return new TextDecoder(encoding, { fatal, ignoreBOM: true }).decode(input);
}

/** The text, or else the length of the longest start of the input that is text: that is where the fault lies. */
export function textOrOffset(input: Uint8Array, encoding: string): string | number {
  for (let length = input.length; ; length--) {
    try {
      const text = plainDecode(input.subarray(0, length), encoding, true);
      return length === input.length ? text : length;
    } catch {}
  }
}

const ESCAPES = ["1b2842", "1b284a", "1b2849", "1b2442", "1b2440", "1b", "1b24", "1b28"];
const EDGES = [
  "8431a437",
  "81308130",
  "90308130",
  "fe39fe39",
  "8130",
  "813081",
  "8fb0a1",
  "8eb1",
  "8862",
  "00d8",
  "d800",
];
const NOT_UTF8 = ["c0af", "e080af", "eda080", "f4908080", "f09f98", "e282", "00001100"];

/** Text in the encoding with, now and then, a stray byte or a sequence from the edge of some encoding. */
export function damaged(encoding: string): fc.Arbitrary<Uint8Array> {
  const words = ["a", "text ", "é", "мир", "日本語", "ｶﾅ", "한글", "¥", "😀", "\ufffd", "\r\n", "0", "中文".repeat(9)];
  const piece = fc.oneof(
    {
      weight: 12,
      arbitrary: fc.constantFrom(...words.map((word) => encode(word, encoding, { onUnmappable: () => "?" }))),
    },
    { weight: 1, arbitrary: fc.uint8Array({ minLength: 1, maxLength: 3 }) },
    { weight: 1, arbitrary: fc.constantFrom(...ESCAPES, ...EDGES, ...NOT_UTF8).map(bytes) },
  );
  // Two escapes in a row are a fault of their own, which would otherwise end nearly every ISO-2022-JP input early.
  const gap = encoding === "iso-2022-jp" ? "." : "";
  return fc
    .tuple(fc.array(piece, { maxLength: 16, size: "max" }), fc.constantFrom(0, 0, 1, 2, 4))
    .map(([pieces, lost]) => {
      const whole = joined(encode("a", encoding), ...pieces.flatMap((each, i) => (i % 7 === 6 ? [each] : [gap, each])));
      return whole.subarray(0, Math.max(0, whole.length - lost));
    });
}
