// The encodings of the main entry point: those of lite-codecs.ts, and the rest.

import { encodingNamed } from "@selvage/encodings";
import { nameOf } from "../base/labels";
import type { Charset } from "./cjk/charset";
import { big5, gb18030, gbk } from "./cjk/chinese";
import { iso2022JpReader, iso2022JpWriter } from "./cjk/iso-2022-jp";
import { eucJp, shiftJis } from "./cjk/japanese";
import { eucKr } from "./cjk/korean";
import { readMultiByte, writeMultiByte } from "./cjk/multi-byte";
import type { Read, Readers, ReadSettings, Write, Writers } from "./codec";
import { commonPages } from "./common-pages.generated";
import { liteReaders, liteWriters } from "./lite-codecs";
import { quickPageReader } from "./look-up";
import { rarePages } from "./rare-pages.generated";
import { pageReader, singleByteWriter } from "./single-byte";
import { utf7Reader, utf7Writer } from "./utf7";

/** Every CJK encoding except ISO-2022-JP. */
const charsets: Readonly<Record<string, Charset>> = {
  shift_jis: shiftJis,
  "euc-jp": eucJp,
  "euc-kr": eucKr,
  gbk,
  gb18030,
  big5,
};

function openReader(name: string, settings: ReadSettings = {}): Read {
  const encoding = encodingNamed(name);
  const charset = charsets[name];
  if (charset) return (bytes, strict) => readMultiByte(charset, bytes, strict);
  if (encoding.codec === "cjk") return iso2022JpReader(settings.allowsJoins);
  if (encoding.codec === "utf-7") return utf7Reader(name, settings.keepBom);
  const page = commonPages[name] ?? rarePages[name];
  if (page === undefined) return liteReaders.open(name);
  const read = pageReader(encoding, page, settings);
  return settings.controlGlyphs ? read : quickPageReader(encoding, page, read);
}

function openWriter(name: string): Write {
  const { codec } = encodingNamed(name);
  const charset = charsets[name];
  if (charset) return (text) => writeMultiByte(charset, text);
  if (codec === "cjk") return iso2022JpWriter();
  if (codec === "utf-7") return utf7Writer(name);
  return name in rarePages ? singleByteWriter(rarePages[name]!) : liteWriters.open(name);
}

export const allReaders: Readers = { nameOf, open: openReader };
export const allWriters: Writers = { nameOf, open: openWriter };
