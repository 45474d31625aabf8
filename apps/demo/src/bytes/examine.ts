import { encodingNamed } from "@selvage/encodings";
import {
  declaredEncoding,
  detectBom,
  EncodeError,
  encode,
  encodingName,
  isBinary,
  stripBom,
  UnknownEncodingError,
} from "selvage";
import { fixMojibake, guessEncoding } from "selvage/repair";
import { quoted } from "../literal";
import { figure } from "../wording";
import { listCandidates } from "./candidates";
import { codecFor } from "./codec";
import type { Job, Report, Settings } from "./messages";
import { dumps, excerpt, firstDifference } from "./previews";
import { read } from "./reading";
import { Refusal } from "./refusal";
import { relabel } from "./relabel";
import { bytesOf } from "./source";
import { namesCharset } from "./verdict";

/** Reads, decodes and fixes. `progress` is told what is known before each step that may take long. */
export async function examine(job: Job, progress: (report: Report) => void): Promise<Report> {
  const report: Report = {};
  try {
    for (const busy of steps(await bytesOf(job.source), job, report)) progress({ ...report, busy });
  } catch (error) {
    report.problem = problemOf(error);
  }
  return report;
}

/** Fills in `report`, and yields the name of each step before it takes it. */
function* steps(bytes: Uint8Array, job: Job, report: Report): Generator<string> {
  if (bytes.length === 0) {
    const isFile = job.source instanceof File;
    throw new Refusal(isFile ? "The file is empty. Choose another." : "No bytes yet. Type, or drop a file.");
  }
  report.file = { size: bytes.length, bomLength: detectBom(bytes)?.length ?? 0, dumps: dumps(bytes) };
  const locale = checkLocale(job.locale);
  const settings = settingsOf(job, bytes);
  const isNamed = job.readAs !== "" || namesCharset(job);
  if (!isNamed && job.onInvalid !== "replace" && isBinary(bytes)) {
    const advice = "To read it anyway, name an encoding under “Read as”.";
    throw new Refusal(`This looks like a binary file, not text. ${advice}`);
  }

  yield "Decoding";
  report.settings = settings;
  const text = read(bytes, settings, locale, report);
  if (report.fault) report.file.dumps = dumps(bytes, report.fault.offset);
  if (report.sniffed) report.file.bomLength = report.sniffed.bomLength;

  yield "Comparing encodings";
  report.candidates = listCandidates(bytes, locale, report);
  if (text === undefined) return;
  report.codec = codecFor(bytes, text, report);
  const firstReplaced = report.replacements ? text.indexOf("\ufffd") : 0;
  report.decoded = excerpt(text, firstReplaced);

  yield "Fixing";
  const fixed = job.fix ? fixMojibake(text) : text;
  const changed = fixed !== text;
  const shownAt = changed ? firstDifference(text, fixed) : firstReplaced;
  report.decoded = excerpt(text, shownAt);
  report.fixed = { ...excerpt(fixed, shownAt), changed };
  const saved = relabel(stripBom(fixed), job.source instanceof File ? job.source.name : "");
  report.saved = { ...excerpt(saved.text, shownAt), corrections: saved.corrections };
  report.download = new Blob([encode(saved.text, "utf-8") as BlobPart], { type: "text/plain;charset=utf-8" });
}

function checkLocale(locale: string): string | undefined {
  if (!locale) return undefined;
  try {
    guessEncoding(new Uint8Array(), { locale });
    return locale;
  } catch {
    const advice = "Write one such as cs or zh-TW, or leave it empty.";
    throw new Refusal(`${quoted(locale)} is not a language tag. ${advice}`, "locale");
  }
}

function settingsOf({ readAs, contentType, onInvalid }: Job, bytes: Uint8Array): Settings {
  const handling = onInvalid === "throw" ? {} : { onInvalid };
  if (!readAs) return contentType || declaredEncoding(bytes) ? { contentType, ...handling } : handling;
  const { name, codec } = encodingNamed(encodingName(readAs));
  if (onInvalid !== "fallback") return { encoding: name, ...handling };
  // In a mixed file, a legacy encoding is only for the parts that are not Unicode.
  return codec === "utf-8" || codec === "utf-16" ? handling : { fallback: name, ...handling };
}

function problemOf(error: unknown): NonNullable<Report["problem"]> {
  if (error instanceof Refusal) return { message: error.message, field: error.field };
  if (error instanceof UnknownEncodingError) {
    const advice = error.suggestion
      ? `Did you mean ${error.suggestion}?`
      : "Pick one from the list, or leave it empty.";
    return { message: `${quoted(String(error.label))} is not an encoding. ${advice}`, field: "readAs" };
  }
  if (error instanceof EncodeError) {
    const cause = `${quoted(error.character)} at offset ${figure(error.offset)} cannot be saved as ${error.encoding}`;
    return { message: `${cause}. Remove it, or change “Saved as”.` };
  }
  return { message: `The file could not be read: ${error}` };
}
