// The encodings of the lite entry point: Unicode and the common single-byte pages.
import { type Encoding, encodingNamed } from "@selvage/encodings";
import { UnknownEncodingError } from "../base/errors";
import { type Label, nameOf } from "../base/labels";
import type { Read, Readers, ReadSettings, Write, Writers } from "./codec";
import { commonPages } from "./common-pages.generated";
import { pageReader } from "./control-glyphs";
import { singleByteWriter } from "./single-byte";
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
    `${encoding.name} ${problem}, which @selvage/encoding/lite leaves out: import from @selvage/encoding`,
    label,
  );
}

export function openLiteReader(encoding: Encoding, settings: ReadSettings): Read {
  const { strict } = settings;
  const littleEndian = !encoding.bigEndian;
  switch (encoding.codec) {
    case "utf-8":
      return (bytes) => readUtf8(bytes, strict);
    case "utf-16":
      return (bytes) => readUtf16(bytes, littleEndian, strict);
    case "utf-32":
      return (bytes) => readUtf32(bytes, littleEndian, strict);
    default:
      return pageReader(encoding, commonPages[encoding.name]!, settings);
  }
}

export function openLiteWriter(encoding: Encoding): Write {
  const littleEndian = !encoding.bigEndian;
  switch (encoding.codec) {
    case "utf-8":
      return writeUtf8;
    case "utf-16":
      return (text) => writeUtf16(text, littleEndian);
    case "utf-32":
      return (text) => writeUtf32(text, littleEndian);
    default:
      return singleByteWriter(commonPages[encoding.name]!);
  }
}

export const liteReaders: Readers = {
  nameOf: liteNameOf,
  open: (name, settings) => openLiteReader(encodingNamed(name), settings),
};

export const liteWriters: Writers = { nameOf: liteNameOf, open: (name) => openLiteWriter(encodingNamed(name)) };
