import { createMultibyteDecoder } from "@exodus/bytes/multi-byte.js";
import { createSinglebyteDecoder } from "@exodus/bytes/single-byte.js";
import { prose } from "@selvage/corpus";
import iconv from "iconv-lite";
import { detect } from "jschardet";
import { decode } from "selvage";
import { gbk, ibm866, shiftJis, windows1251, windows1252 } from "selvage/codecs";
import { guessEncoding } from "selvage/repair";
import { type Row, row } from "../row";
import { sample } from "./decode";

const cases = [
  { codec: windows1252, language: "German", code: "deu_1996", make: createSinglebyteDecoder },
  { codec: windows1251, language: "Russian", code: "rus", make: createSinglebyteDecoder },
  { codec: ibm866, language: "Russian", code: "rus", make: createSinglebyteDecoder },
  { codec: shiftJis, language: "Japanese", code: "jpn", make: createMultibyteDecoder },
  { codec: gbk, language: "Chinese", code: "cmn_hans", make: createMultibyteDecoder },
];

export function legacyRows(): Row[] {
  return cases.flatMap(({ codec, language, code, make }) => {
    const { name } = codec;
    const exodus = make(name);
    const peers = (atLeast: number) => [{ name: "@exodus/bytes", run: (bytes: Uint8Array) => exodus(bytes), atLeast }];
    const files = (): Buffer[] => [0, 1, 2].map((variant) => sample(code, name, 500_000, variant));
    const asFallback = { fallback: name };
    const guessing = { fallback: guessEncoding };
    return [
      row({
        work: `decode ${name}, 500 KB of ${language}`,
        inputs: files,
        selvage: (bytes) => decode(bytes, name),
        peers: peers(1),
      }),
      row({
        work: `decode ${name} as the fallback, 500 KB`,
        inputs: files,
        selvage: (bytes) => decode(bytes, asFallback),
        peers: peers(0.6),
      }),
      row({
        work: `the ${name} codec, 30 characters`,
        inputs: () =>
          prose(code)
            .replaceAll("\u2010", "-")
            .match(/.{30}/gs)!
            .map((text) => Buffer.from(codec.encode(text))),
        selvage: (bytes) => codec.decode(bytes),
        peers: peers(0.9),
      }),
      row({
        work: `decode ${name} with guessEncoding, 500 KB`,
        inputs: files,
        selvage: (bytes) => decode(bytes, guessing),
        peers: [
          { name: "jschardet, iconv-lite", run: (bytes) => iconv.decode(bytes, detect(bytes).encoding!), atLeast: 1.5 },
        ],
      }),
    ];
  });
}
