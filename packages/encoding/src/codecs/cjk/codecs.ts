import type { Read, Write } from "../codec";
import type { Charset } from "./charset";
import { big5, gb18030, gbk } from "./chinese";
import { iso2022JpReader, iso2022JpWriter } from "./iso-2022-jp";
import { eucJp, shiftJis } from "./japanese";
import { eucKr } from "./korean";
import { readMultiByte, writeMultiByte } from "./multi-byte";

/** Every CJK encoding except ISO-2022-JP. */
const charsets: Readonly<Record<string, Charset>> = {
  shift_jis: shiftJis,
  "euc-jp": eucJp,
  "euc-kr": eucKr,
  gbk,
  gb18030,
  big5,
};

export function cjkReader(name: string, strict: boolean): Read {
  const charset = charsets[name];
  return charset ? (bytes) => readMultiByte(charset, bytes, strict) : iso2022JpReader(strict);
}

export function cjkWriter(name: string): Write {
  const charset = charsets[name];
  return charset ? (text) => writeMultiByte(charset, text) : iso2022JpWriter();
}
