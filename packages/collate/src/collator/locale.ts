import { wrongType } from "@selvage/arguments";

export type Locales = string | Intl.Locale | readonly (string | Intl.Locale)[];

/** English has no rules of its own. Asking for "und" would give the host's locale. */
export const ROOT = "en";

const ONE_LOCALE = 'a language tag such as "de", or an Intl.Locale';

/** The locales as a list of strings. Only their types are checked here. */
export function readTags(locales: Locales): string[] {
  if (!Array.isArray(locales)) return [readTag(locales, "locale", `${ONE_LOCALE}, or a list of them`)];
  return Array.from(locales, (locale, i) => readTag(locale, `locale[${i}]`, ONE_LOCALE));
}

function readTag(locale: unknown, name: string, wanted: string): string {
  if (typeof locale === "string") return locale;
  if (Object.prototype.toString.call(locale) === "[object Intl.Locale]") return String(locale);
  throw wrongType(name, locale, wanted);
}

/**
 * The first of `tags` that the runtime can collate, in BCP 47 form. All of them are checked, so that a bad list fails
 * on every runtime, whichever locales it has.
 */
export function firstSupported(tags: readonly string[]): string | undefined {
  if (typeof Intl === "undefined" || typeof Intl.Collator !== "function") {
    throw new Error("culture needs Intl.Collator, which this runtime lacks: use a runtime with Intl, or ignoreCase");
  }
  return tags.flatMap(listIfSupported)[0];
}

/** A list of the tag in BCP 47 form, or an empty list. Throws if it is malformed or asks for numeric collation. */
function listIfSupported(given: string): string[] {
  // POSIX and Java write "de_AT", and POSIX may add the encoding: "de_AT.UTF-8".
  const tag = given.replace(/(_\w+)\.[\w-]+$/, "$1").replace(/_/g, "-");
  let isSupported: boolean;
  try {
    isSupported = Intl.Collator.supportedLocalesOf(tag).length > 0;
  } catch (cause) {
    // Only a RangeError is about the tag. It is known by its name, since it may come from another realm.
    if ((cause as Error).name !== "RangeError") throw cause;
    throw new RangeError(`locale is ${JSON.stringify(given)}: pass a language tag such as "de" or "pt-BR"`, { cause });
  }
  if (asksForNumeric(tag)) throw numericError('"kn" from the locale');
  return isSupported ? [tag] : [];
}

/** Whether a well-formed tag turns on the key "kn", as "de-u-kn" does. Hermes has no `Intl.Locale` to ask. */
function asksForNumeric(tag: string): boolean {
  const withoutPrivateUse = tag.toLowerCase().split("-x-")[0]!;
  const value = /-u(?:-\w{2,8})*?-kn((?:-\w{3,8})*)(?:-|$)/.exec(withoutPrivateUse)?.[1];
  return value === "" || value === "-true" || value === "-yes";
}

export function numericError(source: string): RangeError {
  return new RangeError(
    `numeric collation cannot match part of a text, because it weighs whole numbers: remove ${source}`,
  );
}
