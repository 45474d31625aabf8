import { DecodeError, type DecodeOptions, type DocumentOptions, decode, decodeDocument, sniff } from "selvage";
import { guessEncoding } from "selvage/repair";
import type { Fault, Report, Settings } from "./messages";

/** The text, or undefined if bad bytes stop it. It reads strictly first, so that the page can say if there are any. */
export function read(
  bytes: Uint8Array,
  settings: Settings,
  locale: string | undefined,
  report: Report,
): string | undefined {
  let legacy = settings.fallback;
  const guess = (sample: Uint8Array): string => {
    legacy = guessEncoding(sample, { locale });
    return legacy;
  };
  const { contentType, ...chosen } = settings;
  const options: DecodeOptions = chosen.encoding ? chosen : { fallback: guess, ...chosen };
  const readDocument = (options: DocumentOptions): string => {
    const { text, ...document } = decodeDocument(bytes, { ...options, contentType });
    report.document = document;
    return text;
  };
  const attempt = (options: DecodeOptions): string | Fault =>
    contentType === undefined ? tryDecode(bytes, options) : textOrFault(() => readDocument(options));

  let result = attempt({ ...options, onInvalid: "throw" });
  if (typeof result !== "string") {
    report.fault = result;
    if (settings.onInvalid) result = attempt(options);
  }
  if (typeof result !== "string") {
    report.fault = result;
    return undefined;
  }

  const { document } = report;
  const isLabelled = document?.source === "header" || document?.source === "declaration";
  report.sniffed = isLabelled ? { encoding: document.encoding, bomLength: 0, source: "given" } : sniff(bytes, options);
  report.used = [report.sniffed.encoding];
  // A mixed reading replaces too, where a character was cut.
  if (report.fault) report.replacements = countReplacements(result);
  if (report.fault && settings.onInvalid === "fallback" && legacy && !report.used.includes(legacy)) {
    // A file of only UTF-8 and UTF-16 reads the same with any fallback.
    if (tryDecode(bytes, { ...options, fallback: "us-ascii" }) !== result) report.used.push(legacy);
  }
  return result;
}

export function tryDecode(bytes: Uint8Array, options: DecodeOptions): string | Fault {
  return textOrFault(() => decode(bytes, options));
}

function textOrFault(read: () => string): string | Fault {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return { offset: error.offset, encoding: error.encoding, reason: error.reason };
  }
}

function countReplacements(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\ufffd"); at >= 0; at = text.indexOf("\ufffd", at + 1)) count++;
  return count;
}
