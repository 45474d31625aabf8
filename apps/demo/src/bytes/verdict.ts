// The sentence above the bytes panel's cards.
import { counted, figure } from "../wording";
import type { Fault, Job, Report } from "./messages";

/** Whether bad bytes stopped the reading. */
export function isStopped({ fault, sniffed }: Report): boolean {
  return fault !== undefined && sniffed === undefined;
}

export function verdictOf(report: Report, job: Job): string {
  const { problem, busy, fault, used, fixed } = report;
  if (problem) return problem.message;
  if (busy) return `${busy}…`;
  if (!used) return `${describe(fault!)} Nothing was read.`;
  const fixNote = fixed?.changed ? " Garbled text was found and fixed." : "";
  return `${howRead(report, job)}${unusedCharset(report, job)}${damage(report)}${fixNote}`;
}

export function isMixed({ fault, settings }: Report): boolean {
  return fault !== undefined && settings?.onInvalid === "fallback";
}

/** Why the encoding was chosen. */
export function reasonOf(report: Report, { readAs }: Job): string {
  const { source } = report.sniffed!;
  if (isMixed(report)) return "part by part";
  if (source === "bom") return `by its byte order mark (BOM)${readAs ? ", which comes before “Read as”" : ""}`;
  if (report.document?.source === "header") return "by the Content-Type";
  if (report.document?.source === "declaration") return "as the document declares";
  if (source === "content") return "by its content";
  return source === "given" || report.settings?.fallback ? "as you chose" : "as a guess";
}

function howRead(report: Report, job: Job): string {
  const [first, second] = report.used!;
  if (!isMixed(report)) return `Read as ${first}, ${reasonOf(report, job)}.`;
  if (!second) return `Read part by part, starting in ${first}.`;
  return `Read part by part: ${first} where it fits, and ${second} (${report.settings?.fallback ? "your choice" : "a guess"}) for the rest.`;
}

export function namesCharset({ contentType }: Job): boolean {
  return /charset=/i.test(contentType);
}

function unusedCharset({ document }: Report, job: Job): string {
  if (!namesCharset(job) || document?.source === "header" || document?.source === "bom") return "";
  if (job.readAs) return " “Read as” comes before the Content-Type.";
  return " The Content-Type was passed over: it is malformed, or its charset is unknown or does not fit the bytes.";
}

function damage(report: Report): string {
  const { fault, replacements } = report;
  if (!fault || replacements === undefined) return "";
  const count = `${counted(replacements, "replacement character")} (\ufffd)`;
  if (isMixed(report)) return replacements > 0 ? ` Something was lost: the text has ${count}.` : "";
  const offset = figure(fault.offset);
  if (replacements === 0) return ` Check the text from offset ${offset}: it seems to have more than one encoding.`;
  return ` Bad bytes were replaced, from offset ${offset}: the text has ${count}.`;
}

function describe({ offset, encoding, reason }: Fault): string {
  return {
    invalid: `The byte at offset ${figure(offset)} is not valid ${encoding}.`,
    truncated: `The file ends inside a character of ${encoding}, at offset ${figure(offset)}.`,
    mixed: `The encoding changes at offset ${figure(offset)}, as if two files had been joined.`,
  }[reason];
}
