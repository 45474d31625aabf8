// The encodings of the main entry point: those of lite-codecs.ts, and the rest.
import { encodingNamed } from "@selvage/encodings";
import { nameOf } from "../labels";
import type { Read, Readers, ReadSettings, Write, Writers } from "./codec";
import { openLiteReader, openLiteWriter } from "./lite-codecs";
import { multiByteReader, multiByteWriter } from "./multi-byte";
import { rarePages } from "./rare-pages.generated";
import { singleByteReader, singleByteWriter } from "./single-byte";

function openReader(name: string, settings: ReadSettings): Read {
  const encoding = encodingNamed(name);
  if (encoding.codec === "cjk") return multiByteReader(name, settings.strict);
  const rarePage = rarePages[name];
  return rarePage ? singleByteReader(encoding, rarePage, settings) : openLiteReader(encoding, settings);
}

function openWriter(name: string): Write {
  const encoding = encodingNamed(name);
  if (encoding.codec === "cjk") return multiByteWriter(name);
  const rarePage = rarePages[name];
  return rarePage ? singleByteWriter(rarePage) : openLiteWriter(encoding);
}

export const allReaders: Readers = { nameOf, open: openReader };
export const allWriters: Writers = { nameOf, open: openWriter };
