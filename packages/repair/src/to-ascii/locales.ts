import { languagesOf } from "../locale";
import type { Rules } from "./rules";

/**
 * How to spell text in ASCII.
 *
 * @example
 * ```js
 * toAscii("Müller", { locale: "de" }); // => "Mueller"
 * ```
 */
export interface AsciiOptions {
  /** A BCP 47 tag, such as "de" or "uk-UA", for the spelling that its speakers use. One with no rules changes nothing. */
  readonly locale?: string | undefined;
}

const german: Rules = [
  [/ä|a\u0308/giu, "ae"],
  [/ö|o\u0308/giu, "oe"],
  [/ü|u\u0308/giu, "ue"],
];

const danishAndNorwegian: Rules = [
  [/[åǻ]|a\u030a/giu, "aa"],
  [/[øǿ]/giu, "oe"],
];

/** By language. "no" also stands for Bokmål and Nynorsk. */
export const latinLocales: ReadonlyMap<string, Rules> = new Map([
  ["de", german],
  ["da", danishAndNorwegian],
  ["no", danishAndNorwegian],
]);

let lastLocale: string | undefined;
let lastLanguage = "";

/** The language that the options ask for, or "". `rest` is what came after them. */
export function languageOf(options: AsciiOptions | string | undefined, rest: readonly unknown[]): string {
  // `replace` passes its groups in this place, and then an offset.
  const locale = typeof options !== "string" ? options?.locale : rest.length === 0 ? options : undefined;
  if (locale === undefined) return "";
  // Reading a tag takes longer than spelling a line.
  if (locale !== lastLocale) {
    lastLanguage = languagesOf(locale)[0]!;
    lastLocale = locale;
  }
  return lastLanguage;
}
