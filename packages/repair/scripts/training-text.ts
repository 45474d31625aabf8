import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { allLocales } from "@faker-js/faker";
import iconv from "iconv-lite";
import { UNKNOWN } from "../src/model/languages";

const require = createRequire(import.meta.url);

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value.replace(/\{\{.*?\}\}/g, " ")];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

/** Languages with little in common but the alphabet. Together they stand for an unknown one. */
const farApart = "af br cy eu fil ha id ig it ku mi nl qu quc so sw to uz wo yo zu".split(" ");

/** Everyday words: the names and keywords that Unicode's CLDR gives to emoji and symbols. */
export function vocabulary(tag: string): string[] {
  if (tag === "eo") return [];
  if (tag === UNKNOWN) {
    const words = farApart.flatMap((other) => vocabulary(other).slice(0, 3000));
    return words.map((word) => word.normalize("NFD").replace(/\p{M}/gu, "")).filter((word) => !/[^ -~]/.test(word));
  }
  const path = require.resolve(`cldr-annotations-full/annotations/${tag}/annotations.json`);
  return stringsIn(JSON.parse(readFileSync(path, "utf8")).annotations.annotations);
}

const fakerLocales: Record<string, string> = { no: "nb_NO", zh: "zh_CN", "zh-Hant": "zh_TW" };

/** Names of people, places and goods, from Faker. */
export function names(tag: string): string[] {
  return Object.entries(allLocales)
    .filter(([locale]) => locale === fakerLocales[tag] || (tag !== "zh" && locale.split("_")[0] === tag))
    .flatMap(([, { person, location, commerce, date }]) => [...new Set(stringsIn([person, location, commerce, date]))]);
}

// jschardet keeps a table for each language and code page, and does not export them.
const { loadModels } = await import(pathToFileURL(join(dirname(require.resolve("jschardet")), "models/index.js")).href);
const tables: Map<string, Uint8Array> = loadModels();

const pages = ["cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp1258", "cp874"];
const otherTables: Record<string, [table: string, page: string]> = {
  sr: ["sr/cp1251", "cp1251"],
  eo: ["eo/iso8859-3", "iso8859-3"],
  mt: ["mt/iso8859-3", "iso8859-3"],
  ja: ["ja/cp932", "cp932"],
  ko: ["ko/cp949", "cp949"],
  zh: ["zh/gb18030", "gbk"],
  "zh-Hant": ["zh/big5hkscs", "big5"],
};

/** Prose: what each pair of bytes spells, and how often jschardet's authors met it in web text. */
export function prosePairs(tag: string): [text: string, weight: number][] {
  const usual = pages.find((page) => tables.has(`${tag}/${page}`));
  const [table, page] = otherTables[tag] ?? [`${tag}/${usual}`, usual];
  if (page === undefined) return [];
  const pairs: [string, number][] = [];
  tables.get(table)!.forEach((weight, pair) => {
    // The tables round every non-ASCII pair that was seen at all up to 1.
    const roundedUp = weight === 1 && (pair & 0x8080) !== 0;
    if (weight > 0) pairs.push([iconv.decode(Buffer.of(pair >> 8, pair & 0xff), page), roundedUp ? 0.15 : weight]);
  });
  return pairs;
}

const levels: Record<string, [page: string, first: number, last: number]> = {
  ja: ["euc-jp", 0xb0a1, 0xcfd3],
  ko: ["euc-kr", 0xb0a1, 0xc8fe],
  zh: ["gbk", 0xb0a1, 0xd7f9],
  "zh-Hant": ["big5", 0xa440, 0xc67e],
};

/** The characters that a language's national standard sets apart as the common ones. */
export function firstLevel(tag: string): string[] {
  const [page, first, last] = levels[tag]!;
  const chars: string[] = [];
  for (let code = first; code <= last; code++) {
    if (page !== "big5" && (code & 0xff) < 0xa1) continue;
    const char = iconv.decode(Buffer.of(code >> 8, code & 0xff), page);
    if (/^\p{L}$/u.test(char)) chars.push(char);
  }
  return chars;
}
