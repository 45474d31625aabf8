import { compilerMessages, prose } from "@selvage/corpus";
import iconv from "iconv-lite";
import { encode } from "selvage";
import { asRead, type Row, row } from "../row";

/** `atLeast` is the promised ratio to iconv-lite, which checks nothing: it writes "?" for what an encoding lacks. */
const cases = [
  { encoding: "windows-1251", language: "Russian", code: "rus", atLeast: 0.9 },
  { encoding: "windows-1252", language: "German", code: "deu_1996", atLeast: 0.9 },
  { encoding: "utf-16le", language: "German", code: "deu_1996", atLeast: 0.6 },
  { encoding: "utf-16le", language: "Russian", code: "rus", atLeast: 0.6 },
  { encoding: "utf-16be", language: "Japanese", code: "jpn", atLeast: 0.6 },
  { encoding: "utf-8", language: "Russian", code: "rus" },
  { encoding: "shift_jis", language: "Japanese", code: "jpn" },
];

/** A record, a chunk of a stream, and a file. */
const lengths = [1000, 64_000, 1_000_000];

export function encodeRows(): Row[] {
  return [...proseRows(), ...messageRows()];
}

/** Latin identifiers stand in this text, and each message is a call of its own. */
function messageRows(): Row[] {
  return Object.entries({ Russian: "ru", Japanese: "ja" }).flatMap(([language, tag]) =>
    Object.entries({ "each of": (all: string[]) => all, "all of": (all: string[]) => [all.join("\n")] }).map(
      ([how, group]) =>
        row({
          work: `encode utf-16le, ${how} the compiler's messages in ${language}`,
          inputs: () => group(compilerMessages(tag)).map(asRead),
          selvage: (text) => encode(text, "utf-16le").length,
          peers: [{ name: "iconv-lite", run: (text) => iconv.encode(text, "utf-16le").length }],
        }),
    ),
  );
}

function proseRows(): Row[] {
  return cases.flatMap(({ encoding, language, code, atLeast }) =>
    lengths.map((length) =>
      row({
        work: `encode ${encoding}, ${length.toLocaleString("en")} characters of ${language}`,
        inputs: (scale) => [0, 1, 2].map((variant) => sample(code, encoding, length * scale, variant)),
        grows: length === lengths.at(-1),
        // A Buffer and a Uint8Array never compare as equal, so `sample` compares the bytes.
        selvage: (text) => encode(text, encoding).length,
        peers: [{ name: "iconv-lite", run: (text) => iconv.encode(text, encoding).length, atLeast }],
      }),
    ),
  );
}

/** Typographic hyphens, which the legacy encodings lack, become plain ones. */
function sample(code: string, encoding: string, length: number, variant: number): string {
  const start = variant * 1000;
  const text = asRead(
    prose(code, start + length)
      .slice(start)
      .replaceAll("\u2010", "-"),
  );
  if (!iconv.encode(text, encoding).equals(encode(text, encoding))) {
    throw new Error(`iconv-lite and Selvage write different bytes in ${encoding}`);
  }
  return text;
}
