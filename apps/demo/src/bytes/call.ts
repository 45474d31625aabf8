import { literal, objectLiteral } from "../literal";
import { importLines } from "../snippet";
import { hex } from "../wording";
import { parseHex } from "./hex";
import type { Excerpt, Job, Report, Settings } from "./messages";

/** A program that does what `examine` did, with its results. */
export function codeOf({ busy, settings, sniffed, decoded, fixed }: Report, job: Job): string | undefined {
  if (busy || !settings) return undefined;
  const lines = [sourceLine(job.source), `const options = ${optionsCode(settings, job.locale)};`];
  if (sniffed && decoded && fixed) {
    lines.push(`sniff(bytes, options); // => ${objectLiteral(sniffed)}`);
    lines.push("const text = decode(bytes, options);", resultLine("text", decoded));
    if (job.fix) lines.push("const fixed = fixMojibake(text);");
    if (fixed.changed) lines.push(resultLine("fixed", fixed));
    lines.push(`const utf8 = encode(stripBom(${job.fix ? "fixed" : "text"}), "utf-8");`);
  } else {
    lines.push("decode(bytes, options); // throws DecodeError");
  }
  const code = lines.join("\n");
  return [
    ...importLines(["readFileSync"], code, "node:fs"),
    ...importLines(["decode", "encode", "sniff", "stripBom"], code),
    ...importLines(["fixMojibake", "guessEncoding"], code, "selvage/repair"),
    "",
    code,
  ].join("\n");
}

function sourceLine(source: Job["source"]): string {
  if (source instanceof File) {
    return `// Run this in the folder that has the file.\nconst bytes = readFileSync(${literal(source.name)});`;
  }
  const { text, encoding, bom } = source;
  if (encoding !== "hex")
    return `const bytes = encode(${literal(text)}, "${encoding}"${bom ? ", { bom: true }" : ""});`;
  const numbers = Array.from(parseHex(text), (byte) => `0x${hex(byte, 2).toLowerCase()}`);
  return `const bytes = new Uint8Array([${numbers.join(", ")}]);`;
}

function optionsCode(settings: Settings, locale: string): string {
  if (settings.encoding || settings.fallback) return objectLiteral(settings);
  const guess = locale ? `(sample) => guessEncoding(sample, { locale: ${literal(locale)} })` : "guessEncoding";
  return objectLiteral(settings, `fallback: ${guess}`);
}

/** For a long text, the same part that its card shows. */
function resultLine(name: string, { text, before, after }: Excerpt): string {
  const part = before + after > 0 ? `.slice(${before}, ${before + text.length})` : "";
  return `${name}${part}; // => ${literal(text)}`;
}
