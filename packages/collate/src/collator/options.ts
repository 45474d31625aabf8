import { wrongType } from "@selvage/arguments";
import { numericRefused } from "./locale";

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
  /** Gives spaces and punctuation no weight. Thai `sort` does so whatever this says. */
  ignorePunctuation?: boolean | undefined;
  /** Lets a match begin or end inside a contraction, for type-ahead: "c" then starts Czech "chata". */
  splitContractions?: boolean | undefined;
}

/**
 * What the runtime made of the locale and options given to `culture`.
 *
 * @example
 * ```js
 * culture("de").resolved.supported; // => true
 * culture("zxx").resolved.locale; // => "und"
 * ```
 */
export interface ResolvedCultureOptions {
  /** The locale in use: `und`, the root locale, if the one asked for is not supported. */
  readonly locale: string;
  /** Whether the runtime has collation data for the locale asked for. */
  readonly supported: boolean;
  readonly sensitivity: "base" | "accent" | "case" | "variant";
  readonly usage: "sort" | "search";
  readonly ignorePunctuation: boolean;
}

/** The arguments of `culture`, checked and with their defaults. */
export interface Settings extends Omit<ResolvedCultureOptions, "supported"> {
  readonly splitContractions: boolean;
}

const SENSITIVITIES = ["variant", "base", "accent", "case"] as const;
const USAGES = ["sort", "search"] as const;

export function readSettings(locale: string | Intl.Locale, options: CultureOptions): Settings {
  if (typeof locale !== "string" && Object.prototype.toString.call(locale) !== "[object Intl.Locale]") {
    throw wrongType("locale", locale, 'a language tag such as "de", or an Intl.Locale');
  }
  if (typeof options !== "object" || options === null) throw wrongType("options", options, "an object");
  if ((options as Intl.CollatorOptions).numeric) throw numericRefused("the numeric option");
  return {
    locale: String(locale),
    sensitivity: readChoice(options.sensitivity, "sensitivity", SENSITIVITIES),
    usage: readChoice(options.usage, "usage", USAGES),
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
