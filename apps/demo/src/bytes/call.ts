import { literal, objectLiteral } from "../literal";
import { importLines } from "../snippet";
import { hex } from "../wording";
import { parseHex } from "./hex";
import type { Excerpt, Job, Report, Settings } from "./messages";
import type { Correction } from "./relabel";

/** A program that does what `examine` did, with its results. */
export function codeOf(report: Report, job: Job): string | undefined {
  const { busy, settings, codec, decoded, fixed, saved } = report;
  if (busy || !settings) return undefined;
  const lines = [sourceLine(job.source), ...readingLines(report, settings, job.locale)];
  if (decoded && fixed && saved) {
    lines.push(resultLine("text", decoded));
    if (job.fix) lines.push("const fixed = fixMojibake(text);");
    if (fixed.changed) lines.push(resultLine("fixed", fixed));
    let result = `stripBom(${job.fix ? "fixed" : "text"})`;
    if (saved.corrections.length > 0) {
      lines.push(`let file = ${result};`, ...correctionLines(saved.corrections), resultLine("file", saved));
      result = "file";
    }
    lines.push(`const saved = ${codec ? `utf8.encode(${result})` : `encode(${result}, "utf-8")`};`);
  }
  const code = lines.join("\n");
  return [
    ...importLines(["readFileSync"], code, "node:fs"),
    ...importLines(["decode", "decodeDocument", "encode", "findDeclarations", "sniff", "stripBom"], code),
    ...importLines(codec ? [...new Set([codec, "utf8"])] : [], code, "selvage/codecs"),
    ...importLines(["fixMojibake", "guessEncoding"], code, "selvage/repair"),
    "",
    code,
  ].join("\n");
}

function correctionLines(corrections: Correction[]): string[] {
  const lines = corrections.map(({ at, label }) =>
    at instanceof RegExp
      ? `file = file.replace(${at}, "$1${label}");`
      : `file = file.slice(0, labels[${at}].start) + "${label}" + file.slice(labels[${at}].end);`,
  );
  return corrections[0]?.at instanceof RegExp ? lines : ["const labels = findDeclarations(file);", ...lines];
}

/** A codec if the encoding is known, `decodeDocument` if the bytes have labels, and otherwise `decode`. */
function readingLines({ sniffed, document, codec }: Report, settings: Settings, locale: string): string[] {
  if (codec) return [`const text = ${codec === "decodeByBom" ? codec : `${codec}.decode`}(bytes);`];
  const options = `const options = ${optionsCode(settings, locale)};`;
  const call = `${settings.contentType === undefined ? "decode" : "decodeDocument"}(bytes, options);`;
  if (!sniffed) return [options, `${call} // throws DecodeError`];
  if (!document) return [options, `sniff(bytes, options); // => ${objectLiteral(sniffed)}`, `const text = ${call}`];
  return [
    options,
    `const { text, encoding, source } = ${call}`,
    `[encoding, source]; // => ["${document.encoding}", "${document.source}"]`,
  ];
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

function optionsCode({ contentType, ...settings }: Settings, locale: string): string {
  if (settings.encoding || settings.fallback) return objectLiteral(settings);
  const guess = locale ? `(sample) => guessEncoding(sample, { locale: ${literal(locale)} })` : "guessEncoding";
  const header = contentType ? [`contentType: ${literal(contentType)}`] : [];
  return objectLiteral(settings, ...header, `fallback: ${guess}`);
}

/** For a long text, the same part that its card shows. */
function resultLine(name: string, { text, before, after }: Excerpt): string {
  const part = before + after > 0 ? `.slice(${before}, ${before + text.length})` : "";
  return `${name}${part}; // => ${literal(text)}`;
}
