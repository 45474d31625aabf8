import { encodingName, UnknownEncodingError } from "selvage";
import { Failure } from "../failure";
import { canBeMixed, type ReadOptions } from "../input/decoder-setup";
import type { Given, Options } from "./command";
import { chooseLocale } from "./comparing";
import { didYouMean } from "./did-you-mean";

export const readingOptions: Options = {
  from: { value: "ENCODING", help: "the encoding of files with no BOM (default: detect)" },
  mixed: { help: "read UTF-8 parts as UTF-8, and the rest by --from" },
  "replace-invalid": { help: "read invalid bytes as U+FFFD instead of stopping" },
  force: { help: "read each file in one encoding, even if it looks mixed" },
};

export function chooseReading(given: Given): ReadOptions {
  const encoding = chooseEncoding(given, "from");
  const onInvalid = given.oneOf(["mixed", "replace-invalid"]);
  if (onInvalid === "mixed" && encoding !== undefined && !canBeMixed(encoding)) {
    throw new Failure(`text in ${encoding} cannot have parts in UTF-8`, "leave out --mixed");
  }
  return {
    encoding,
    mixed: onInvalid === "mixed",
    replaceInvalid: onInvalid === "replace-invalid",
    force: given.has("force"),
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

/** The usual name for a label that a file gives, or undefined if it is not a known one. */
export function knownEncoding(label: string): string | undefined {
  try {
    return encodingName(label);
  } catch (error) {
    if (error instanceof UnknownEncodingError) return undefined;
    throw error;
  }
}
