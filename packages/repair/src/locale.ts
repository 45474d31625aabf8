import { checkString } from "@selvage/arguments";

/** A BCP 47 tag: its language, script and region, then any variants and extensions. */
const TAG = /^([a-z]{2,3}|[a-z]{5,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:-[a-z\d]{1,8})*$/;

/** Languages that have no model under their own code, and the model that fits them best. */
const nearestModel: Readonly<Record<string, string>> = {
  nb: "no",
  nn: "no",
  bs: "hr",
  sh: "hr",
  gl: "es",
  iw: "he",
  mo: "ro",
  "sr-latn": "hr",
};

/** The tags, as `languages` has them, that the caller's `locale` stands for. It needs no `Intl`, which phones lack. */
export function languagesOf(locale: unknown): string[] {
  checkString(locale, "locale");
  const [, language, script, region = ""] = TAG.exec(canonical(locale).toLowerCase()) ?? [];
  if (language === undefined) {
    throw new RangeError(`locale is ${JSON.stringify(locale)}: pass a BCP 47 tag such as "cs" or "zh-TW"`);
  }
  if (language === "zh") return [script === "hant" || (!script && /tw|hk|mo/.test(region)) ? "zh-Hant" : "zh"];
  if (language === "sr" && !script) return ["sr", "hr"];
  return [nearestModel[`${language}-${script}`] ?? nearestModel[language] ?? language];
}

/** Turns a code such as "ces" into "cs", where the engine can. Gives "" for a tag that the engine refuses. */
function canonical(tag: string): string {
  if (typeof Intl === "undefined" || typeof Intl.getCanonicalLocales !== "function") return tag;
  try {
    return Intl.getCanonicalLocales(tag)[0]!;
  } catch {
    return "";
  }
}
