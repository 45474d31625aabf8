// The encodings of the lite entry point: Unicode and the common single-byte pages.
import { type Encoding, encodingNamed } from "@selvage/encodings";
import { UnknownEncodingError } from "../base/errors";
import { type Label, nameOf } from "../base/labels";
import type { Read, Readers, ReadSettings, Write, Writers } from "./codec";
import { commonPages } from "./common-pages.generated";
import { pageReader, singleByteWriter } from "./single-byte";
import { readUtf8, writeUtf8 } from "./utf8";
import { readUtf16, writeUtf16 } from "./utf16";
import { readUtf32, writeUtf32 } from "./utf32";

function isInLite({ name, codec }: Encoding): boolean {
  return codec === "utf-8" || codec === "utf-16" || codec === "utf-32" || name in commonPages;
}

function liteNameOf(label: Label, argument: string): string {
  const encoding = encodingNamed(nameOf(label, argument));
  if (isInLite(encoding)) return encoding.name;
  const problem = encoding.codec === "cjk" ? "needs the CJK tables" : "is a rare encoding";
  throw new UnknownEncodingError(
    `${encoding.name} ${problem}, which @selvage/encoding/lite leaves out: import the full @selvage/encoding`,
    label,
  );
}

function openLiteReader(name: string, settings: ReadSettings = {}): Read {
  const encoding = encodingNamed(name);
  if (encoding.codec === "utf-8") return readUtf8;
  if (encoding.codec === "utf-16") return (bytes, strict) => readUtf16(bytes, !encoding.bigEndian, strict);
  if (encoding.codec === "utf-32") return (bytes, strict) => readUtf32(bytes, !encoding.bigEndian, strict);
  return pageReader(encoding, commonPages[name]!, settings);
}

function openLiteWriter(name: string): Write {
  const { codec, bigEndian } = encodingNamed(name);
  if (codec === "utf-8") return writeUtf8;
  if (codec === "utf-16") return (text) => writeUtf16(text, !bigEndian);
  if (codec === "utf-32") return (text) => writeUtf32(text, !bigEndian);
  return singleByteWriter(commonPages[name]!);
}

export const liteReaders: Readers = { nameOf: liteNameOf, open: openLiteReader };
export const liteWriters: Writers = { nameOf: liteNameOf, open: openLiteWriter };
