import { prose } from "@selvage/corpus";
import iconv from "iconv-lite";
import { decode, encode } from "selvage";
import { type Peer, type Row, row } from "../row";

const cases = [
  { encoding: "utf-8", language: "English", code: "eng" },
  { encoding: "utf-8", language: "Russian", code: "rus" },
  { encoding: "utf-16le", language: "German", code: "deu_1996" },
  { encoding: "utf-16le", language: "Russian", code: "rus" },
  { encoding: "windows-1252", language: "French", code: "fra" },
  { encoding: "shift_jis", language: "Japanese", code: "jpn" },
];

/** A record, a chunk of a stream, and a file. */
const sizes = { "1 KB": 1000, "64 KB": 64_000, "1 MB": 1_000_000 };

export function decodeRows(): Row[] {
  return [...namedRows(), ...unnamedRows()];
}

function namedRows(): Row[] {
  return cases.flatMap(({ encoding, language, code }) =>
    Object.entries(sizes).map(([name, size]) => {
      const options = { encoding };
      return row({
        work: `decode ${encoding}, ${name} of ${language}`,
        inputs: (scale) => [0, 1, 2].map((variant) => sample(code, encoding, size * scale, variant)),
        grows: size === sizes["1 MB"],
        selvage: (bytes) => decode(bytes, options),
        peers: peersFor(encoding),
      });
    }),
  );
}

/** Without `encoding`, Selvage also looks for parts in other encodings. iconv-lite is still told which one it is. */
function unnamedRows(): Row[] {
  return cases.map(({ encoding, language, code }) => {
    const isLegacy = !encoding.startsWith("utf-");
    const options = isLegacy ? { fallback: encoding } : {};
    const bom = isLegacy ? [] : encode("", encoding, { bom: true });
    return row({
      work: `decode ${encoding} ${isLegacy ? "as the fallback" : "by its BOM"}, 1 MB of ${language}`,
      inputs: () =>
        [0, 1, 2].map((variant) => Buffer.concat([Buffer.from(bom), sample(code, encoding, sizes["1 MB"], variant)])),
      selvage: (bytes) => decode(bytes, options),
      peers: [{ name: "iconv-lite", run: (bytes) => iconv.decode(bytes, encoding) }],
    });
  });
}

/** About `size` bytes of prose. Typographic hyphens, which the legacy encodings lack, become plain ones. */
export function sample(code: string, encoding: string, size: number, variant: number): Buffer {
  const toBytes = (text: string): Uint8Array => encode(text.replaceAll("\u2010", "-"), encoding);
  const whole = prose(code);
  const length = Math.round((size * whole.length) / toBytes(whole).length);
  const start = variant * 1000;
  return Buffer.from(toBytes(prose(code, start + length).slice(start)));
}

function peersFor(encoding: string): Peer<Buffer>[] {
  // iconv-lite checks nothing: it replaces bad bytes, and lets lone surrogates through.
  const atLeast = encoding === "utf-16le" ? 0.6 : 0.9;
  const peers: Peer<Buffer>[] = [{ name: "iconv-lite", run: (bytes) => iconv.decode(bytes, encoding), atLeast }];
  // Node 20's TextDecoder reads windows-1252 wrongly, so it cannot run in that race.
  if (encoding !== "windows-1252") {
    const decoder = new TextDecoder(encoding, { fatal: true });
    peers.push({ name: "TextDecoder (fatal)", run: (bytes) => decoder.decode(bytes) });
  }
  return peers;
}
