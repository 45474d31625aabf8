/// <reference types="node" />
import { writeFileSync } from "node:fs";
import { createSinglebyteDecoder } from "@exodus/bytes/single-byte.js";
import iconv from "iconv-lite";

const whatwg = [
  "ibm866",
  ...[1, 2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15, 16].map((part) => `iso-8859-${part}`),
  "koi8-r",
  "koi8-u",
  "macintosh",
  ...[874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `windows-${page}`),
  "x-mac-cyrillic",
  "x-user-defined",
];
const dos = ["cp437", "cp850", "cp852"];
const upperHalf = Uint8Array.from({ length: 128 }, (_, i) => 128 + i);

/** Differences between neighbours are mostly 1, so they compress far better than the characters do. */
function steps(characters: string): number[] {
  return Array.from(characters, (_, i) => characters.charCodeAt(i) - (i > 0 ? characters.charCodeAt(i - 1) : 127));
}

function row(name: string, characters: string): string {
  return `  "${name}": [${steps(characters).join(",")}],`;
}

const rows = [
  row("ascii", "\ufffd".repeat(128)),
  ...dos.map((name) => row(name, iconv.decode(Buffer.from(upperHalf), name))),
  ...whatwg.map((name) => row(name, createSinglebyteDecoder(name, true)(upperHalf))),
];

writeFileSync(
  new URL("../src/codecs/single-byte.generated.ts", import.meta.url),
  `// pnpm --filter @selvage/encoding generate
// The WHATWG Encoding Standard's indexes as @exodus/bytes has them, and the DOS pages as iconv-lite has them.

/** For bytes 0x80 to 0xFF, each one's code point less that of the byte before. U+FFFD marks an unused byte. */
export const upperHalves: Readonly<Record<string, readonly number[]>> = {
${rows.join("\n")}
};
`,
);
