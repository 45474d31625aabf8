import { encodingName, UnknownEncodingError } from "@selvage/encoding";
import { costsOf } from "../model/cost";
import { languages } from "../model/languages";

/** The most that the plain ASCII words can count against a language: a Russian table may have English headings. */
const CONTEXT = 7;
/** What the caller's locale counts against each other language. */
const LOCALE = 12;

const nearestModel: Readonly<Record<string, string>> = { nb: "no", nn: "no", bs: "hr", gl: "es", "sr-Latn": "hr" };

/** What is known of the language before any non-ASCII byte is read: a cost for each of `languages`, in bits. */
export function languageHints(context: string, locale: Intl.Locale | undefined): number[] {
  const costs = costsOf(context);
  const least = Math.min(...costs);
  const expected = locale ? modelsFor(locale) : [];
  return languages.map(
    ({ tag }, i) => Math.min(costs[i]! - least, CONTEXT) + (locale && !expected.includes(tag) ? LOCALE : 0),
  );
}

// Not `maximize()`, whose data differs between runtimes.
function modelsFor({ language, script, region = "" }: Intl.Locale): string[] {
  if (language === "zh") return [script === "Hant" || (!script && /TW|HK|MO/.test(region)) ? "zh-Hant" : "zh"];
  if (language === "sr" && !script) return ["sr", "hr"];
  return [nearestModel[`${language}-${script}`] ?? nearestModel[language] ?? language];
}

/** The encoding that an XML declaration or an HTML `meta` element names, if `decode` has it. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  const label = /<(?:\?xml|meta)\b[^<>]*?\b(?:encoding|charset)\s*=\s*["']?([\w.:-]+)/i.exec(head)?.[1];
  if (label === undefined) return undefined;
  try {
    const name = encodingName(label);
    // Authors who write these mean the larger encoding, and browsers take them so.
    return name === "iso-8859-1" ? "windows-1252" : name === "gbk" ? "gb18030" : name;
  } catch (error) {
    if (error instanceof UnknownEncodingError) return undefined;
    throw error;
  }
}
