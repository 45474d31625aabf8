/// <reference types="node" />
// Writes one `Codec` for each row of internal/encodings/src/table.ts. Each names only its own table and code, so that
// a bundler can drop the rest.
import { writeFileSync } from "node:fs";
import { type Encoding, encodingsByName } from "@selvage/encodings";
import { exportName, isInLite, tableName } from "./names";

function definition(encoding: Encoding): string {
  const { name, asciiCompatible } = encoding;
  switch (encoding.codec) {
    case "utf-8":
      return "utf8Codec()";
    case "utf-16":
      return `utf16Codec("${name}")`;
    case "utf-32":
      return `utf32Codec("${name}")`;
    case "utf-7":
      return `utf7Codec("${name}")`;
    case "cjk":
      return asciiCompatible ? `multiByteCodec("${name}", ${exportName(encoding)}Charset)` : "iso2022JpCodec()";
    case "single-byte":
      return `singleByteCodec({ name: "${name}", asciiCompatible: ${asciiCompatible} }, ${tableName(encoding)})`;
  }
}

function declaration(encoding: Encoding): string {
  const name = exportName(encoding);
  return `/**
 * The codec for ${encoding.name}${encoding.codePage ? ` (code page ${encoding.codePage})` : ""}.
 *
 * @example
 * \`\`\`js
 * ${name}.decode(${name}.encode("Text")); // => "Text"
 * \`\`\`
 */
export const ${name}: Codec = /* @__PURE__ */ ${definition(encoding)};
`;
}

const all = [...encodingsByName().values()];
const pages = all.filter(({ codec }) => codec === "single-byte");
const tables = (isCommon: boolean): string =>
  pages
    .filter((page) => isInLite(page) === isCommon)
    .map(tableName)
    .join(", ");

writeFileSync(
  new URL("../src/codecs/values/list.generated.ts", import.meta.url),
  `// pnpm --filter @selvage/encoding generate
import { big5 as big5Charset, gb18030 as gb18030Charset, gbk as gbkCharset } from "../cjk/chinese";
import { eucJp as eucJpCharset, shiftJis as shiftJisCharset } from "../cjk/japanese";
import { eucKr as eucKrCharset } from "../cjk/korean";
import { ${tables(true)} } from "../common-pages.generated";
import { ${tables(false)} } from "../rare-pages.generated";
import { type Codec, iso2022JpCodec, multiByteCodec, singleByteCodec, utf7Codec, utf8Codec, utf16Codec, utf32Codec } from "./create-codec";

${all.map(declaration).join("\n")}`,
);
