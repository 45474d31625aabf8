// What the settings of .editorconfig do to a job.

import { sniff, trimEnd } from "selvage";
import type { Source } from "../../input/source";
import { type Step, TRIM_END } from "../edits";
import { type Format, LINE_ENDS, SAME } from "../format";
import type { Job } from "../job";
import type { Settings } from "./editorconfig";

type Charset = Pick<Format, "encoding" | "bom">;

const CHARSETS: ReadonlyMap<unknown, Charset> = new Map([
  ["utf-8", { encoding: "utf-8", bom: false }],
  ["utf-8-bom", { encoding: "utf-8", bom: true }],
  ["latin1", { encoding: "iso-8859-1", bom: false }],
  ["utf-16le", { encoding: "utf-16le", bom: true }],
  ["utf-16be", { encoding: "utf-16be", bom: true }],
]);

/** Leaves out the steps that the settings turn off, or that go against them. */
export function withoutForbidden(job: Job, settings: Settings): Job {
  const { edits, format } = job;
  const eol = LINE_ENDS.get(settings.end_of_line);
  // With no --to and no --bom, the change to UTF-8 is only a default.
  const keepsEncoding = !format.encodingIsGiven && !format.bom && (settings.charset ?? "utf-8") !== "utf-8";
  return {
    ...job,
    edits: settings.trim_trailing_whitespace === "false" ? { ...edits, steps: edits.steps.map(keepingEnd) } : edits,
    format: {
      ...format,
      encoding: keepsEncoding ? SAME : format.encoding,
      eol: eol === undefined || eol === format.eol ? format.eol : undefined,
      finalNewline: settings.insert_final_newline === "false" ? undefined : format.finalNewline,
    },
  };
}

/** Adds the steps that the settings ask for. */
export function withRequired(job: Job, settings: Settings, source: Source): Job {
  const { edits, format } = job;
  const { trim_trailing_whitespace: trims, insert_final_newline: endsLastLine } = settings;
  const charset = CHARSETS.get(settings.charset);
  const edited: Job = {
    ...job,
    edits: trims === "true" ? { ...edits, steps: [...edits.steps, TRIM_END] } : edits,
    format: {
      ...format,
      eol: LINE_ENDS.get(settings.end_of_line) ?? format.eol,
      finalNewline: endsLastLine ? endsLastLine === "true" : format.finalNewline,
    },
  };
  return charset ? withCharset(edited, charset, source) : edited;
}

function keepingEnd(step: Step): Step {
  if (!step.trims) return step;
  return { ...step, edit: (text, target) => trimEnd(step.edit(text, target)) + text.slice(trimEnd(text).length) };
}

function withCharset(job: Job, charset: Charset, source: Source): Job {
  const to = (target: Charset): Job => ({ ...job, format: { ...job.format, ...target, encodingIsGiven: false } });
  const same = { encoding: SAME, bom: false };
  if (charset.encoding === "utf-8" || !source.head || job.reading.encoding !== undefined) return to(charset);
  const found = sniff(source.head, { onInvalid: "replace" });
  // The specification does not say whether UTF-16 has a BOM.
  if (found.encoding === charset.encoding) return to(same);
  if (charset.encoding !== "iso-8859-1" || found.encoding !== "utf-8" || found.source === "bom" || isUtf8(source))
    return to(charset);
  // The file is in its charset already. Editors read that as windows-1252, where 0x85 is "…" and no whitespace.
  return { ...to(same), reading: { ...job.reading, encoding: "windows-1252" } };
}

function isUtf8(source: Source): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (const chunk of source.scan()) decoder.decode(chunk, { stream: true });
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}
