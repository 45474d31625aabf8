import { prose } from "@selvage/corpus";
import { decode, encode } from "@selvage/encoding";
import fc from "fast-check";
import { expect, test } from "vitest";
import { guessEncoding } from "../index";
import { readingsOf, weighAll } from "./readings";

const USES = [
  ["fra", 1252],
  ["deu_1996", 850],
  ["ces", 1250],
  ["pol", "iso-8859-2"],
  ["rus", 1251],
  ["rus", 866],
  ["ukr", "koi8-u"],
  ["ell_monotonic", 1253],
  ["tha", 874],
  ["jpn", 932],
  ["jpn", "euc-jp"],
  ["cmn_hans", 936],
  ["cmn_hant", 950],
  ["kor", 949],
];

/** Whole lines of prose, as they are or with identifiers that touch the words. */
const file = (lengths) =>
  fc
    .tuple(fc.constantFrom(...USES), fc.nat(2000), fc.constantFrom(...lengths), fc.boolean())
    .map(([[code, encoding], start, length, isPlain]) => {
      const text = prose(code, start + length).slice(start);
      const lines = text.replace(/(.{23})/gu, (piece, _, at) => `${piece}${["id", " ", "\n", "TRUE "][at % 4]}`);
      return { encoding, bytes: encode(`${isPlain ? text : lines}\n`, encoding, { onUnmappable: () => "?" }) };
    });

test("weighing only the likely readings finds the reading that weighing all finds", () => {
  const property = fc.property(file([700, 3000, 9000]), ({ bytes }) => {
    expect(readingsOf(bytes)[0]).toEqual(readingsOf(bytes, undefined, undefined, weighAll)[0]);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("a guess from decode's sample is as good as one from all of the bytes", () => {
  const property = fc.property(file([8, 20, 60, 500, 100_000]), ({ bytes, encoding }) => {
    const right = decode(bytes, encoding);
    fc.pre(decode(bytes, { encoding: guessEncoding(bytes), onInvalid: "replace" }) === right);
    expect(decode(bytes, { fallback: guessEncoding }) === right).toBe(true);
  });
  fc.assert(property, { seed: 2, numRuns: 120 });
});
