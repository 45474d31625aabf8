import { isAscii, isUtf8 } from "node:buffer";
import type { Source } from "../../input/source";
import { SAME } from "../format";
import type { Job } from "../job";
import { Cleaner } from "../text/cleaner";

/** With one of these, valid UTF-8 may yet be UTF-16 or ISO-2022-JP, or have a BOM. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const NOT_PLAIN = /[\0-\x08\v\f\x0e-\x1f\x7f-\x9f\ufeff]/;
const UTF8 = { encoding: "utf-8", bom: false };

/**
 * Whether a file is small, plain UTF-8 that cleaning leaves as it is, like most files of a project. `false` proves
 * nothing. It needs no decoder, no encoder and no comparison of bytes: a run on 10,000 such files takes half the time.
 */
export function isPlainAndClean(source: Source, job: Job): boolean {
  const { encoding, encodingIsGiven, bom } = job.format;
  // A wrong delimiter is refused even if nothing changes.
  if (job.edits.delimiter !== undefined) return false;
  if (job.reading.encoding !== undefined || bom || (encoding !== "utf-8" && encoding !== SAME)) return false;
  const bytes = source.whole;
  if (!bytes) return false;
  const text = isAscii(bytes) ? bytes.toString("latin1") : isUtf8(bytes) ? bytes.toString() : undefined;
  if (text === undefined || NOT_PLAIN.test(text)) return false;

  const cleaner = new Cleaner(job, {
    file: source.file,
    head: text,
    target: () => UTF8,
    redeclares: () =>
      encoding === SAME ? "none" : encodingIsGiven ? "all" : isAscii(bytes) ? "false for ASCII" : "false",
  });
  let cleaned = cleaner.write(text);
  for (const rest of cleaner.end()) cleaned += rest;
  return cleaned === text;
}
