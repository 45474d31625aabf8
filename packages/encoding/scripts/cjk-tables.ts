/// <reference types="node" />
// Writes the tables of the CJK encodings, by asking @exodus/bytes what each code stands for.
import { writeFileSync } from "node:fs";
import { createMultibyteDecoder } from "@exodus/bytes/multi-byte.js";
import { codesOf, FOUR_BYTE_BMP_CODES, fourByteCode, type Layout, layouts } from "../src/codecs/cjk/layouts";
import { UNUSED } from "../src/codecs/unpack";
import { pack } from "./pack";

function twoByteTable(encoding: string, layout: Layout, prefix: number[] = []): number[] {
  const decode = createMultibyteDecoder(encoding, true);
  return codesOf(layout).map((code) => {
    const [first, ...more] = decode(Uint8Array.of(...prefix, code >> 8, code & 0xff));
    // The few codes that stand for two code points are in chinese.ts.
    return first === "\ufffd" || more.length > 0 ? UNUSED : first!.codePointAt(0)!;
  });
}

function fourByteTable(): number[] {
  const decode = createMultibyteDecoder("gb18030");
  return Array.from({ length: FOUR_BYTE_BMP_CODES }, (_, i) => decode(Uint8Array.from(fourByteCode(i))).charCodeAt(0));
}

const tables = {
  // EUC-JP has the first 8,836 of these, in the same order.
  jis0208: twoByteTable("shift_jis", layouts.shiftJis),
  jis0212: twoByteTable("euc-jp", layouts.eucJp, [0x8f]),
  eucKrTable: twoByteTable("euc-kr", layouts.eucKr),
  gbkTable: twoByteTable("gbk", layouts.gbk),
  gb18030FourByteTable: fourByteTable(),
  big5Table: twoByteTable("big5", layouts.big5),
};
const constants = Object.entries(tables).map(
  ([name, codePoints]) => `export const ${name}: string = ${JSON.stringify(pack(codePoints))};`,
);

writeFileSync(
  new URL("../src/codecs/cjk/tables.generated.ts", import.meta.url),
  `// pnpm --filter @selvage/encoding generate
// The WHATWG Encoding Standard's indexes as @exodus/bytes has them, packed as unpack.ts describes.

${constants.join("\n")}
`,
);
