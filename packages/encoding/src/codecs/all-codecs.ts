// The encodings of the main entry point: those of lite-codecs.ts, and the rest.

import { encodingNamed } from "@selvage/encodings";
import { nameOf } from "../base/labels";
import { cjkReader, cjkWriter } from "./cjk/codecs";
import type { Read, Readers, ReadSettings, Write, Writers } from "./codec";
import { commonPages } from "./common-pages.generated";
import { pageReader } from "./control-glyphs";
import { openLiteReader, openLiteWriter } from "./lite-codecs";
import { quickPageReader } from "./look-up";
import { rarePages } from "./rare-pages.generated";
import { singleByteWriter } from "./single-byte";
import { utf7Reader, utf7Writer } from "./utf7";

function openReader(name: string, settings: ReadSettings): Read {
  const encoding = encodingNamed(name);
  if (encoding.codec === "cjk") return cjkReader(name, settings.strict);
  if (encoding.codec === "utf-7") return utf7Reader(name, settings);
  const page = commonPages[name] ?? rarePages[name];
  if (page === undefined) return openLiteReader(encoding, settings);
  const read = pageReader(encoding, page, settings);
  return settings.controlGlyphs ? read : quickPageReader(encoding, page, settings.strict, read);
}

function openWriter(name: string): Write {
  const encoding = encodingNamed(name);
  if (encoding.codec === "cjk") return cjkWriter(name);
  if (encoding.codec === "utf-7") return utf7Writer(name);
  const rarePage = rarePages[name];
  return rarePage ? singleByteWriter(rarePage) : openLiteWriter(encoding);
}

export const allReaders: Readers = { nameOf, open: openReader };
export const allWriters: Writers = { nameOf, open: openWriter };
