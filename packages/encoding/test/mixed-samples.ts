// Real prose in legacy encodings, for judging how well mixed input is told from pure legacy text.
import { prose } from "@selvage/corpus";
import { decode, encode } from "../src/index";

/** Translations, each with the encodings that it was commonly kept in. */
const USES: Record<string, Record<string, (string | number)[]>> = {
  Latin: {
    fra: [1252, 850, "macintosh"],
    deu_1996: [1252, 437],
    spa: [1252, "iso-8859-15"],
    por_PT: [1252],
    isl: [1252],
    ces: [1250, "iso-8859-2", 852],
    slk: [1250],
    pol: [1250, "iso-8859-2"],
    hun: [1250],
    tur: [1254, 857],
    lit: [1257, 775],
  },
  "other alphabets": {
    rus: [1251, "koi8-r", 866, "iso-8859-5", "x-mac-cyrillic"],
    ukr: [1251, "koi8-u"],
    srp_cyrl: [1251],
    ell_monotonic: [1253, "iso-8859-7", 737],
    heb: [1255, 862],
    arb: [1256, "iso-8859-6"],
    tha: [874],
  },
  CJK: { cmn_hans: [936, "gb18030"], cmn_hant: [950, 936], jpn: [932, "euc-jp"], kor: [949] },
};

export interface Source {
  group: string;
  encoding: string | number;
  /** Prose that the encoding can hold. */
  text: string;
}

export const groups: string[] = Object.keys(USES);

/** Each translation in each of its encodings, as written and in capitals. */
export const sources: Source[] = Object.entries(USES).flatMap(([group, uses]) =>
  Object.entries(uses).flatMap(([code, encodings]) =>
    encodings.flatMap((encoding) =>
      [...new Set([prose(code), prose(code).toUpperCase()])].map((text) => ({
        group,
        encoding,
        text: decode(encode(text.normalize(), encoding, { onUnmappable: () => "" }), encoding),
      })),
    ),
  ),
);

const IDENTIFIERS = ["null", "app", "id", "CPU", "debug", "x", "Java"];

/** About `length` characters: short pieces of the source, with identifiers that touch CJK text. It ends a line. */
export function legacyText(
  { text, group }: Pick<Source, "text" | "group">,
  length: number,
  random: () => number,
): string {
  const pick = (count: number): number => Math.floor(random() * count);
  let result = "";
  while (result.length < length) {
    const start = pick(text.length - 20);
    const identifier = group === "CJK" && pick(2) === 0 ? IDENTIFIERS[pick(IDENTIFIERS.length)] : "";
    result += `${identifier}${text.slice(start, start + 1 + pick(20)).toWellFormed()}${" \n"[pick(2)]}`;
  }
  return `${result.replaceAll("\ufffd", "")}\n`;
}
