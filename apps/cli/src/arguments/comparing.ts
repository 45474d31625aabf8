import { type Comparison, ignoreCase, ordinal } from "selvage";
import { Failure } from "../failure";
import { note } from "../output/stderr";
import type { Given, Options } from "./command";

export const comparingOptions: Options = {
  "ignore-case": { short: "i", help: "take upper and lower case as equal" },
  "ignore-accents": { help: "take letters with and without accents as equal" },
  locale: { value: "TAG", help: "compare by a language's rules, such as de or tr" },
};

/** English collates as the root locale does, and every runtime has it. */
const NEUTRAL = "en";

export async function chooseComparison(given: Given): Promise<Comparison> {
  const locale = chooseLocale(given);
  if (given.has("lenient")) return (await import("selvage")).lenient(locale);
  const caseless = given.has("ignore-case");
  const accentless = given.has("ignore-accents");
  if (locale === undefined && !accentless) return caseless ? ignoreCase : ordinal;

  const sensitivity = accentless ? (caseless ? "base" : "case") : caseless ? "accent" : "variant";
  const { culture } = await import("selvage");
  const comparison = culture(locale ?? NEUTRAL, { sensitivity });
  if (!comparison.resolved.supported) note(`this runtime has no rules for --locale ${locale}, so neutral ones apply`);
  return comparison;
}

/** The value of an option as a BCP 47 tag. The spelling of $LANG, such as `de_DE.UTF-8`, is taken too. */
export function chooseLocale(given: Given, option = "locale"): string | undefined {
  const typed = given.value(option);
  if (typed === undefined) return undefined;
  let locale: Intl.Locale;
  try {
    locale = new Intl.Locale(typed.replace(/[.@].*/, "").replaceAll("_", "-"));
  } catch {
    throw new Failure(`--${option} "${typed}" is not a language tag`, "give one such as de, tr or pt-BR");
  }
  if (locale.numeric) throw new Failure(`--${option} ${typed} asks for numeric collation`, 'leave out its "kn"');
  return locale.toString();
}
