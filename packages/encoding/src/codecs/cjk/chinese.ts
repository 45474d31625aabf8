import { unpack } from "../unpack";
import { type AddCode, type Charset, isBetween, listTable, type Sequence, UNFINISHED } from "./charset";
import { fourByteCode, fourByteNumber, layouts } from "./layouts";
import { big5Table, gb18030FourByteTable, gbkTable } from "./tables.generated";

function isLead(byte: number): boolean {
  return isBetween(byte, 0x81, 0xfe);
}

function isDigit(byte: number): boolean {
  return isBetween(byte, 0x30, 0x39);
}

/** The four-byte codes from this number on are U+10000 and what follows it, in order. */
const FIRST_ASTRAL_NUMBER = 189_000;
const GBK_EURO = 0x80;

let fourByteCodePoints: readonly number[] | undefined;
let fourByteNumbers: ReadonlyMap<number, number> | undefined;

function readFourBytes(bytes: Uint8Array, at: number): Sequence | undefined {
  if (!isDigit(bytes[at + 1]!)) return undefined;
  if (at + 2 === bytes.length) return UNFINISHED;
  if (!isLead(bytes[at + 2]!)) return { length: 1 };
  if (at + 3 === bytes.length) return UNFINISHED;
  if (!isDigit(bytes[at + 3]!)) return { length: 1 };

  const number = fourByteNumber(bytes, at);
  fourByteCodePoints ??= unpack(gb18030FourByteTable);
  const codePoint = number < FIRST_ASTRAL_NUMBER ? fourByteCodePoints[number] : 0x10000 + number - FIRST_ASTRAL_NUMBER;
  return {
    length: 4,
    text: codePoint === undefined || codePoint > 0x10ffff ? undefined : String.fromCodePoint(codePoint),
  };
}

function writeFourBytes(codePoint: number): number[] | undefined {
  if (codePoint > 0xffff) return fourByteCode(FIRST_ASTRAL_NUMBER + codePoint - 0x10000);
  fourByteNumbers ??= new Map(unpack(gb18030FourByteTable).map((each, number) => [each, number]));
  const number = fourByteNumbers.get(codePoint);
  return number === undefined ? undefined : fourByteCode(number);
}

function listGbk(add: AddCode): void {
  add(GBK_EURO, 0x20ac);
  listTable(gbkTable, layouts.gbk, add);
}

/** GBK reads all that GB18030 does, but writes no four-byte code. */
export const gbk: Charset = { listCodes: listGbk, isLead, readUnlisted: readFourBytes };

export const gb18030: Charset = {
  listCodes: listGbk,
  isLead,
  readUnlisted: readFourBytes,
  isReadOnly: (code) => code === GBK_EURO,
  writeUnlisted: writeFourBytes,
};

/** The codes of Big5 that stand for a letter and an accent. */
const BIG5_ACCENTED = [
  { code: 0x8862, text: "\xca\u0304" },
  { code: 0x8864, text: "\xca\u030c" },
  { code: 0x88a3, text: "\xea\u0304" },
  { code: 0x88a5, text: "\xea\u030c" },
];

/** The characters of these codes have a second code, which is the one that the standard writes. */
const BIG5_REPLACED = [0xa2a4, 0xa2a5, 0xa2a6, 0xa2a7, 0xa2cc, 0xa2ce];

export const big5: Charset = {
  listCodes: (add) => listTable(big5Table, layouts.big5, add),
  isLead,
  readUnlisted(bytes, at) {
    const code = (bytes[at]! << 8) | bytes[at + 1]!;
    const accented = BIG5_ACCENTED.find((each) => each.code === code);
    return accented && { length: 2, text: accented.text };
  },
  // The codes before 0xA100 are Hong Kong's additions.
  isReadOnly: (code) => code < 0xa100 || BIG5_REPLACED.includes(code),
};
