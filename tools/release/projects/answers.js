// What a project asks of Selvage in every tool. It is valid TypeScript too, and uses nothing but the language.
import {
  createFilter,
  culture,
  DecodeError,
  decode,
  encode,
  ignoreCase,
  removeWhitespace,
  stripBom,
  stripPrefix,
  trim,
} from "selvage";
import { trim as trimBytes } from "selvage/bytes";
import { removeInvisibles } from "selvage/invisibles";
import { decode as decodeLite } from "selvage/lite";
import { fixMojibake, guessEncoding, toAscii } from "selvage/repair";

const RUSSIAN = "Все люди рождаются свободными и равными в своем достоинстве и правах.";

function offsetOfError() {
  try {
    return decodeLite(Uint8Array.of(0x63, 0x61, 0x66, 0xe9, 0x21));
  } catch (error) {
    return error instanceof DecodeError ? error.offset : String(error);
  }
}

export function answers() {
  return {
    trim: trim("\u0085 x\u00a0"),
    trimBytes: trimBytes(Uint8Array.of(32, 97)).join(),
    caseless: stripPrefix("Straße 1", "STRASSE ", ignoreCase),
    removal: ["a b\t", "é\u00a0b ", "я\u3000😀 "].map((part) => removeWhitespace(part.repeat(9999)).length),
    invisibles: removeInvisibles("a\u200bb\u00a0c"),
    // Babel, as in React Native, rewrites patterns with the `u` flag, and not quite rightly for lone surrogates.
    loneSurrogates: [
      removeInvisibles("a\udc00😀\udc00"),
      decode(Uint8Array.of(0x61, 0, 0, 0xdc, 0, 0xdc), { encoding: "utf-16le", onInvalid: "replace" }),
      createFilter(["a", "a\udc00"])("a\udc00").map(({ index }) => index),
      toAscii("é\udc00"),
    ],
    culture: culture("de", { sensitivity: "base" }).matchPrefix("Straßenbahn", "STRASSE"),
    filter: createFilter(["Köln", "München"])("mun").map(({ item }) => item),
    utf8: decode(stripBom(Uint8Array.of(0xef, 0xbb, 0xbf, 0xc3, 0xa9))),
    utf16: decode(Uint8Array.of(0xff, 0xfe, 0x3d, 0xd8, 0x00, 0xde)),
    long: ["utf-8", "utf-16le", "utf-16be"].map(
      (name) => decode(encode(RUSSIAN.repeat(999), name)) === RUSSIAN.repeat(999),
    ),
    windows1252: decode(Uint8Array.of(0x80, 0xe9), "windows-1252"),
    shiftJis: [decode(Uint8Array.of(0x93, 0xfa, 0x96, 0x7b), "shift_jis"), encode("あ", "shift_jis").join()],
    guess: guessEncoding(encode(RUSSIAN, "koi8-r")),
    repair: fixMojibake("RenÃ©e"),
    ascii: toAscii("Łódź"),
    error: offsetOfError(),
  };
}
