// Makes a `Codec` of each kind, from the readers and writers that `decode` and `encode` use.

import type { Charset } from "../cjk/charset";
import { iso2022JpReader, iso2022JpWriter } from "../cjk/iso-2022-jp";
import { readMultiByte, writeMultiByte } from "../cjk/multi-byte";
import { type Page, singleByteReader, singleByteWriter } from "../single-byte";
import { utf7Reader, utf7Writer } from "../utf7";
import { readUtf8, writeUtf8 } from "../utf8";
import { readUtf16, writeUtf16 } from "../utf16";
import { readUtf32, writeUtf32 } from "../utf32";
import { type Codec, createCodec } from "./create-codec";

export function utf8Codec(): Codec {
  return createCodec(
    "utf-8",
    (settings) => (bytes) => readUtf8(bytes, settings.strict),
    () => writeUtf8,
  );
}

export function utf16Codec(name: "utf-16le" | "utf-16be"): Codec {
  const littleEndian = name === "utf-16le";
  return createCodec(
    name,
    (settings) => (bytes) => readUtf16(bytes, littleEndian, settings.strict),
    () => (text) => writeUtf16(text, littleEndian),
  );
}

export function utf32Codec(name: "utf-32le" | "utf-32be"): Codec {
  const littleEndian = name === "utf-32le";
  return createCodec(
    name,
    (settings) => (bytes) => readUtf32(bytes, littleEndian, settings.strict),
    () => (text) => writeUtf32(text, littleEndian),
  );
}

export function utf7Codec(name: string): Codec {
  return createCodec(
    name,
    (settings) => utf7Reader(name, settings),
    () => utf7Writer(name),
  );
}

export function singleByteCodec(page: Page, table: string): Codec {
  return createCodec(
    page.name,
    (settings) => singleByteReader(page, table, settings.strict),
    () => singleByteWriter(table),
  );
}

export function multiByteCodec(name: string, charset: Charset): Codec {
  return createCodec(
    name,
    (settings) => (bytes) => readMultiByte(charset, bytes, settings.strict),
    () => (text) => writeMultiByte(charset, text),
  );
}

export function iso2022JpCodec(): Codec {
  return createCodec("iso-2022-jp", (settings) => iso2022JpReader(settings.strict), iso2022JpWriter);
}
