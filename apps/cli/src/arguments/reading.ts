import { encodingName, UnknownEncodingError } from "selvage";
import { Failure } from "../failure";
import type { ReadOptions } from "../input/text-reader";
import type { Given, Options } from "./command";
import { chooseLocale } from "./comparing";
import { didYouMean } from "./did-you-mean";

export const readingOptions: Options = {
  from: { value: "ENCODING", help: "the encoding of files with no BOM (default: detect)" },
  "replace-invalid": { help: "read invalid bytes as U+FFFD instead of stopping" },
};

export function chooseReading(given: Given): ReadOptions {
  return {
    encoding: chooseEncoding(given, "from"),
    replaceInvalid: given.has("replace-invalid"),
    locale: chooseLocale(given),
  };
}

/** The usual name of the encoding that an option gives, or the option's value if that is one of `keywords`. */
export function chooseEncoding(given: Given, option: string, keywords: readonly string[] = []): string | undefined {
  const label = given.value(option);
  if (label === undefined || keywords.includes(label)) return label;
  try {
    return encodingName(label);
  } catch (error) {
    if (!(error instanceof UnknownEncodingError)) throw error;
    const suggestion = didYouMean(label, keywords) ?? (error.suggestion && `did you mean ${error.suggestion}?`);
    throw new Failure(
      `--${option} "${label}" is not a known encoding`,
      suggestion ?? "give a name such as utf-16le or windows-1252, or a code page number",
    );
  }
}
