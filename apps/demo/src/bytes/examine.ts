import {
  DecodeError,
  decode,
  detectBom,
  EncodeError,
  encode,
  encodingName,
  sniff,
  stripBom,
  UnknownEncodingError,
} from "selvage";
import { fixMojibake, guessEncoding, rankEncodings } from "selvage/repair";
import { quoted } from "../literal";
import { figure } from "../wording";
import type { Job, Report } from "./messages";
import { dumps, excerpt, excerptStart, sample } from "./previews";
import { bytesOf, Refusal } from "./source";

const CANDIDATES = 5;

/** As for Git, a NUL this early means that the file is no text. */
const BINARY_PROBE = 8000;

/** Reads, decodes and repairs. `progress` is told what is known before each step that may take long. */
export async function examine(job: Job, progress: (report: Report) => void): Promise<Report> {
  const report: Report = {};
  let bytes: Uint8Array = new Uint8Array();
  try {
    bytes = await bytesOf(job.source);
    for (const busy of steps(bytes, job, report)) progress({ ...report, busy });
  } catch (error) {
    report.problem = problemOf(error, report);
    if (error instanceof DecodeError && report.file) {
      report.fault = error.offset;
      report.file.dumps = dumps(bytes, error.offset);
    }
  }
  return report;
}

/** Fills in `report`, and yields the name of each step before it takes it. */
function* steps(bytes: Uint8Array, { source, readAs, replace, repair }: Job, report: Report): Generator<string> {
  if (bytes.length === 0) {
    throw new Refusal(
      source instanceof File ? "The file is empty. Choose another." : "No bytes yet. Type, or drop a file.",
    );
  }
  report.file = { size: bytes.length, bomLength: detectBom(bytes)?.length ?? 0, dumps: dumps(bytes) };
  const given = readAs && encodingName(readAs);
  if (!given && !replace && isBinary(bytes)) {
    throw new Refusal("This looks like a binary file, not text. To read it anyway, name an encoding under “Read as”.");
  }

  yield "Ranking encodings";
  const ranked = rankEncodings(bytes).slice(0, CANDIDATES);
  report.candidates = ranked.map((guess) => ({ ...guess, sample: sample(bytes, guess.encoding) }));

  yield "Decoding";
  // ISO-2022-JP is valid UTF-8, so it would never reach the fallback.
  const encoding = given || (ranked[0]?.encoding === "iso-2022-jp" ? "iso-2022-jp" : undefined);
  report.options = { ...(encoding && { encoding }), ...(replace && { onInvalid: "replace" }) };
  const options = encoding ? report.options : { fallback: guessEncoding, ...report.options };
  report.sniffed = sniff(bytes, options);
  report.file.bomLength = report.sniffed.bomLength;
  const text = decode(bytes, options);
  report.decoded = excerpt(text);

  yield "Repairing";
  const repaired = repair ? fixMojibake(text) : text;
  const start = excerptStart(text, repaired);
  report.decoded = excerpt(text, start);
  report.repaired = { ...excerpt(repaired, start), changed: repaired !== text };
  report.download = new Blob([encode(stripBom(repaired), "utf-8") as BlobPart], { type: "text/plain;charset=utf-8" });
}

/** UTF-16 is full of zero bytes, so the NUL is sought in the text. With no other control, it is only padding. */
function isBinary(bytes: Uint8Array): boolean {
  const head = decode(bytes.subarray(0, BINARY_PROBE), { onInvalid: "replace" });
  return head.includes("\0") && (/[^\P{Cc}\0\t-\r]/u.test(head) || /^\0+$/.test(head));
}

function problemOf(error: unknown, { sniffed }: Report): NonNullable<Report["problem"]> {
  if (error instanceof Refusal) return { message: error.message };
  if (error instanceof UnknownEncodingError) {
    const mend = error.suggestion ? `Did you mean ${error.suggestion}?` : "Pick one from the list, or leave it empty.";
    return { message: `${quoted(String(error.label))} is not an encoding. ${mend}`, field: "readAs" };
  }
  if (error instanceof EncodeError) {
    const cause = `${quoted(error.character)} at offset ${figure(error.offset)} cannot be saved as ${error.encoding}`;
    return { message: `${cause}. Take it out, or change “Saved as”.` };
  }
  if (!(error instanceof DecodeError)) return { message: `The file could not be read to its end: ${error}` };

  const cause = {
    invalid: `The byte at offset ${figure(error.offset)} is not valid ${error.encoding}.`,
    truncated: `The file ends inside a character of ${error.encoding}, at offset ${figure(error.offset)}.`,
    mixed: `UTF-16 starts at offset ${figure(error.offset)}, as if two files had been joined.`,
  }[error.reason];
  const other = sniffed?.source === "bom" ? "" : ", or name another encoding under “Read as”";
  return { message: `${cause} Tick “Replace bad bytes”${other}.` };
}
