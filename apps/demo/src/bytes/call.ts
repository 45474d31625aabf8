import { literal, objectLiteral } from "../literal";
import { importLine } from "../snippet";
import type { Excerpt, Job, Report } from "./messages";

/** The calls that `examine` made, as far as it got. */
export function callOf(report: Report, { source, repair }: Job): string | undefined {
  const { options, sniffed, decoded, repaired, problem } = report;
  if (!options) return undefined;
  const fallback = options.encoding ? [] : ["fallback: guessEncoding"];
  const lines = [
    `const bytes = ${sourceCode(source)};`,
    `const ranked = rankEncodings(bytes);`,
    `const options = ${objectLiteral(options, ...fallback)};`,
    ...(sniffed ? [`sniff(bytes, options); // => ${objectLiteral(sniffed)}`] : []),
    `const text = decode(bytes, options);${problem ? " // throws DecodeError" : result(decoded)}`,
    ...(repaired && repair ? [`const repaired = fixMojibake(text);${repaired.changed ? result(repaired) : ""}`] : []),
    ...(repaired ? [`const clean = encode(stripBom(${repair ? "repaired" : "text"}), "utf-8");`] : []),
  ];
  const code = lines.join("\n");
  return [
    importLine(["decode", "encode", "sniff", "stripBom"], code),
    importLine(["fixMojibake", "guessEncoding", "rankEncodings"], code, "selvage/repair"),
    "",
    code,
  ].join("\n");
}

function sourceCode(source: Job["source"]): string {
  if (source instanceof File) return "await file.arrayBuffer()";
  const { text, encoding, bom } = source;
  if (encoding === "hex") return `Uint8Array.from(${literal(text)}.match(/\\w\\w/g), (pair) => parseInt(pair, 16))`;
  return `encode(${literal(text)}, "${encoding}"${bom ? ", { bom: true }" : ""})`;
}

function result(excerpt: Excerpt | undefined): string {
  return excerpt && excerpt.before + excerpt.after === 0 ? ` // => ${literal(excerpt.text)}` : "";
}
