// Inputs for judging the detection of UTF-16 and UTF-32 without a BOM, shared by the tests and `pnpm run measure`.
import { deflateSync } from "node:zlib";
import { prose, translations } from "@selvage/corpus";
import { encode, sniff } from "../src/index";

export interface Sample {
  bytes: Uint8Array;
  /** Where it came from, for a failure's message. */
  label: string;
}

/** Numbers in [0, 1) that depend on the seed alone. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function sniffedAs(bytes: Uint8Array): string {
  return sniff(bytes, { onInvalid: "replace" }).encoding;
}

const texts = translations
  .map(({ code }) => ({ code, characters: Array.from(prose(code)) }))
  .filter(({ characters }) => characters.length > 1000);

export const translationCount: number = texts.length;

/** `count` stretches of `length` code points from each translation, cut anywhere. */
export function excerpts(length: number, count: number, seed = 1): { code: string; text: string }[] {
  const random = seeded(seed + length);
  return texts.flatMap(({ code, characters }) =>
    Array.from({ length: count }, () => {
      const start = Math.floor(random() * (characters.length - length));
      return { code, text: characters.slice(start, start + length).join("") };
    }),
  );
}

const LEGACY = [
  ...[874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258, 437, 850, 852, 866, 932, 936, 949, 950],
  ...["koi8-r", "iso-8859-2", "iso-8859-5", "iso-8859-7", "macintosh", "euc-jp", "iso-2022-jp", "gb18030"],
];

/** Each excerpt that is not ASCII, in every legacy encoding that has nine tenths of its characters. */
export function legacySamples(length: number, count: number, seed = 1): Sample[] {
  return excerpts(length, count, seed)
    .filter(({ text }) => /\P{ASCII}/u.test(text))
    .flatMap(({ code, text }) =>
      LEGACY.flatMap((encoding) => {
        let lost = 0;
        const bytes = encode(text, encoding, { onUnmappable: () => (++lost > 0 ? "?" : "") });
        return lost * 10 > length ? [] : [{ bytes, label: `${code} ${encoding} ${text}` }];
      }),
    );
}

function padded(word: string, width: number): number[] {
  const bytes = [...encode(word, "utf-8")];
  return [...bytes, ...new Array<number>(width - (bytes.length % width)).fill(0)];
}

/** UTF-8 with NULs: a padded end, a NUL after each word, and words in padded fields. */
export function nulSamples(length: number, count: number, seed = 1): Sample[] {
  return excerpts(length, count, seed).flatMap(({ code, text }) => {
    const words = text.split(/\s+/).filter((word) => word !== "");
    const layouts = [
      ...[2, 512].map((width) => padded(text, width)),
      ...[1, 4, 8, 16].map((width) => words.flatMap((word) => padded(word, width))),
    ];
    return layouts.map((bytes, i) => ({ bytes: Uint8Array.from(bytes), label: `${code} layout ${i} ${text}` }));
  });
}

/** Random bytes, compressed data, and arrays of numbers. */
export function binarySamples(length: number, count: number, seed = 1): Sample[] {
  const random = seeded(seed + length);
  const fill = (next: (i: number) => number, width: number): number[] =>
    Array.from({ length: length / width }, (_, i) => next(i));
  const kinds: Record<string, () => ArrayBufferView> = {
    random: () => Uint8Array.from(fill(() => random() * 256, 1)),
    deflate: () => deflateSync(fill(random, 1).join()).subarray(0, length),
    floats: () => Float32Array.from(fill(() => random() * 100, 4)),
    integers: () => Int32Array.from(fill(() => random() * 10 ** (random() * 9), 4)),
    audio: () => {
      const [volume, pitch] = [10 ** (1 + random() * 3.5), 0.2 + random()];
      return Int16Array.from(fill((i) => volume * Math.sin(i * pitch), 2));
    },
  };
  return Object.entries(kinds).flatMap(([label, make]) =>
    Array.from({ length: count }, make).map((view) => ({
      bytes: new Uint8Array(view.buffer, view.byteOffset, view.byteLength),
      label,
    })),
  );
}
