import { UnknownEncodingError } from "../errors";
import { isCjk, type Label, nameOf } from "../labels";
import type { Read, Readers, ReadSettings, Write, Writers } from "./codec";
import { singleByteReader, singleByteWriter } from "./single-byte";
import { readUtf8, writeUtf8 } from "./utf8";
import { readUtf16, writeUtf16 } from "./utf16";
import { readUtf32, writeUtf32 } from "./utf32";

function liteNameOf(label: Label, argument: string): string {
  const name = nameOf(label, argument);
  if (!isCjk(name)) return name;
  throw new UnknownEncodingError(
    `${name} needs the CJK tables, which @selvage/encoding/lite leaves out: import from @selvage/encoding`,
    label,
  );
}

function openReader(name: string, settings: ReadSettings): Read {
  const { strict } = settings;
  switch (name) {
    case "utf-8":
      return (bytes) => readUtf8(bytes, strict);
    case "utf-16le":
    case "utf-16be":
      return (bytes) => readUtf16(bytes, name === "utf-16le", strict);
    case "utf-32le":
    case "utf-32be":
      return (bytes) => readUtf32(bytes, name === "utf-32le", strict);
    default:
      return singleByteReader(name, settings);
  }
}

function openWriter(name: string): Write {
  switch (name) {
    case "utf-8":
      return writeUtf8;
    case "utf-16le":
    case "utf-16be":
      return (text) => writeUtf16(text, name === "utf-16le");
    case "utf-32le":
    case "utf-32be":
      return (text) => writeUtf32(text, name === "utf-32le");
    default:
      return singleByteWriter(name);
  }
}

export const liteReaders: Readers = { nameOf: liteNameOf, open: openReader };
export const liteWriters: Writers = { nameOf: liteNameOf, open: openWriter };
