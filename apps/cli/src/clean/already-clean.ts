import { isAscii, isUtf8 } from "node:buffer";
import type { Source } from "../input/source";
import { type Job, SAME } from "./1-plan/job";
import { Declaration } from "./2-edit/declaration";
import { Editor } from "./2-edit/editor";

/** With one of these, valid UTF-8 may yet be UTF-16 or ISO-2022-JP, or have a BOM. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const NOT_PLAIN = /[\0-\x08\v\f\x0e-\x1f\x7f-\x9f\ufeff]/;
const UTF8 = { encoding: "utf-8", bom: false, bomLength: 0, source: "content" } as const;
const target = (): typeof UTF8 => UTF8;

/**
 * Whether a file is small, plain UTF-8 that the editor leaves as it is, like most files of a project. `false` proves
 * nothing. Such a file needs no pass: a check of 10,000 of them takes half the time.
 */
export function isAlreadyClean(source: Source, job: Job): boolean {
  // A wrong delimiter is refused even if nothing changes.
  if (job.delimiter !== undefined || job.reading.encoding !== undefined) return false;
  if (job.bom || (job.encoding !== "utf-8" && job.encoding !== SAME)) return false;
  const bytes = source.whole;
  if (!bytes || source.isBinary()) return false;
  const read = { source, sniffed: UTF8, isAscii: isAscii(bytes) };
  const text = read.isAscii ? bytes.toString("latin1") : isUtf8(bytes) ? bytes.toString() : undefined;
  if (text === undefined || NOT_PLAIN.test(text)) return false;
  const declaration = new Declaration(read, job, target);
  return new Editor(job, { head: text, target, declaration }).write(text, true) === text;
}
