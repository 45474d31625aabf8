import { wrongType } from "@selvage/arguments";
import { type Locales, numericError, readTags } from "./locale";

/**
 * What `culture` tells apart.
 *
 * @example
 * ```js
 * const options = { sensitivity: "base", ignorePunctuation: true };
 * culture("en", options).matchPrefix("Co-öp store", "coop"); // => 5
 * ```
 */
export interface CultureOptions {
  /**
   * Which differences count, as in `Intl.Collator`: letters only (`base`), letters and accents (`accent`), letters and
   * case (`case`), or all three (`variant`, the default).
   */
  sensitivity?: "base" | "accent" | "case" | "variant" | undefined;
  /** Which of the locale's rule sets to use, as in `Intl.Collator`. The default is `sort`. */
  usage?: "sort" | "search" | undefined;
  /**
   * Another of the locale's sort orders, as in `Intl.Collator`, such as `phonebk` for German or `trad` for Spanish.
   * If the locale has no such order, or `usage` is `search`, it has no effect and `resolved.collation` is `default`.
   */
  collation?: string | undefined;
  /** Ignores spaces and punctuation. The default is false, also in Thai. */
  ignorePunctuation?: boolean | undefined;
  /** Lets a match split letters that count as one, so that "c" starts Czech "chata". The default is false. */
  splitContractions?: boolean | undefined;
}

/**
 * The locale and options that a culture really uses. It is plain data, so it can be stored or sent to a worker:
 * `culture(resolved.locale, resolved)` compares in the same way.
 *
 * @example
 * ```js
 * culture("de").resolved.supported; // => true
 * culture("zxx").resolved.locale; // => "und"
 *
 * const { resolved } = culture("de", { sensitivity: "base", collation: "phonebk" });
 * culture(resolved.locale, resolved).equals("Müller", "Mueller"); // => true
 * ```
 */
export interface ResolvedCultureOptions {
  /** The locale in use: `und`, the root locale, if none of those asked for is supported. */
  readonly locale: string;
  /** Whether the runtime has collation data for a locale that was asked for. */
  readonly supported: boolean;
  /** Which differences count. */
  readonly sensitivity: "base" | "accent" | "case" | "variant";
  /** Which of the locale's rule sets is in use. */
  readonly usage: "sort" | "search";
  /** The sort order in use, or `default` for the locale's usual one. `culture` always sets it. */
  readonly collation?: string;
  /** Whether spaces and punctuation are ignored. */
  readonly ignorePunctuation: boolean;
  /** Whether a match may split letters that count as one. `culture` always sets it. */
  readonly splitContractions?: boolean;
}

/** The arguments of `culture`, checked and with their defaults. */
export interface Settings extends Omit<Required<ResolvedCultureOptions>, "locale" | "supported"> {
  readonly tags: readonly string[];
}

const SENSITIVITIES = ["variant", "base", "accent", "case"] as const;
const USAGES = ["sort", "search"] as const;

/** The values of the key "co" in BCP 47, without "standard" and "search", which `Intl.Collator` does not take. */
const COLLATIONS = [
  "default",
  "big5han",
  "compat",
  "dict",
  "direct",
  "ducet",
  "emoji",
  "eor",
  "gb2312",
  "phonebk",
  "phonetic",
  "pinyin",
  "reformed",
  "searchjl",
  "stroke",
  "trad",
  "unihan",
  "zhuyin",
] as const;

/** Whether `name` can be passed as the `collation` option. */
export function isCollation(name: string): boolean {
  return (COLLATIONS as readonly string[]).includes(name);
}

export function readSettings(locale: Locales, options: CultureOptions): Settings {
  const tags = readTags(locale);
  if (typeof options !== "object" || options === null) throw wrongType("options", options, "an object");
  if ((options as Intl.CollatorOptions).numeric) throw numericError("the numeric option");
  if (options.collation === "search") throw new RangeError('collation is "search": pass it as usage instead');
  return {
    tags,
    sensitivity: readChoice(options.sensitivity, "sensitivity", SENSITIVITIES),
    usage: readChoice(options.usage, "usage", USAGES),
    collation: readChoice(options.collation, "collation", COLLATIONS),
    ignorePunctuation: readFlag(options.ignorePunctuation, "ignorePunctuation"),
    splitContractions: readFlag(options.splitContractions, "splitContractions"),
  };
}

/** The first choice is the default. */
function readChoice<Choice extends string>(value: unknown, name: string, choices: readonly Choice[]): Choice {
  if (value === undefined) return choices[0]!;
  if (choices.includes(value as Choice)) return value as Choice;
  const wanted = `one of "${choices.join('", "')}"`;
  if (typeof value !== "string") throw wrongType(name, value, wanted);
  throw new RangeError(`${name} is ${JSON.stringify(value)}: pass ${wanted}`);
}

function readFlag(value: unknown, name: string): boolean {
  if (value !== undefined && typeof value !== "boolean") throw wrongType(name, value, "true or false");
  return value === true;
}
