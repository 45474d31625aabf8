/// <reference types="node" />
// Writes a table for each single-byte row of internal/encodings/src/table.ts.
import { writeFileSync } from "node:fs";
import { createSinglebyteDecoder } from "@exodus/bytes/single-byte.js";
import { type Encoding, encodingsByName } from "@selvage/encodings";
import codepage from "codepage";
import iconv from "iconv-lite";
import { UNUSED } from "../src/codecs/unpack";
import { isInLite, tableName } from "./names";
import { pack } from "./pack";

const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

/** The character of each byte, with U+FFFD for an unused one, from the first source that has the page. */
function charactersOf(encoding: Encoding): string {
  return fromWebStandard(encoding) ?? fromIconvLite(encoding) ?? fromCodepage(encoding);
}

function fromWebStandard({ name }: Encoding): string | undefined {
  try {
    return createSinglebyteDecoder(name, true)(everyByte);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function fromIconvLite({ name }: Encoding): string | undefined {
  return iconv.encodingExists(name) ? iconv.decode(everyByte, name) : undefined;
}

function fromCodepage({ name, codePage = 0, family }: Encoding): string {
  // Windows numbers some of IBM's pages from 20,000.
  const characters = (codepage[codePage] ?? codepage[20_000 + codePage])?.dec;
  if (characters === undefined) throw new Error(`no source has a table for ${name}: add one to this script`);
  // IBM gives every EBCDIC page the same 64 control codes. In `codepage`, 273 lacks two and 1047 swaps two.
  const controls = family === "ebcdic" ? codepage[37]!.dec : characters;
  return Array.from(everyByte, (byte) => (byte < 0x40 ? controls : characters)[byte] ?? "\ufffd").join("");
}

function table(encoding: Encoding): string {
  const codePoints = Array.from(charactersOf(encoding), (char) => (char === "\ufffd" ? UNUSED : char.charCodeAt(0)));
  return `export const ${tableName(encoding)} = ${JSON.stringify(pack(codePoints))};`;
}

function write(file: string, constant: string, encodings: Encoding[]): void {
  writeFileSync(
    new URL(`../src/codecs/${file}.generated.ts`, import.meta.url),
    `// pnpm --filter @selvage/encoding generate
// The data is from @exodus/bytes (the WHATWG Encoding Standard's indexes), iconv-lite and codepage.

// For each page, the code points of bytes 0 to 0xFF, packed as unpack.ts describes.
${encodings.map(table).join("\n")}

export const ${constant}: Readonly<Record<string, string>> = {
${encodings.map((encoding) => `  "${encoding.name}": ${tableName(encoding)},`).join("\n")}
};
`,
  );
}

const pages = [...encodingsByName().values()].filter(({ codec }) => codec === "single-byte");
const rarePages = pages.filter((page) => !isInLite(page));
write("common-pages", "commonPages", pages.filter(isInLite));
write("rare-pages", "rarePages", rarePages);
