import { END_OF_HEAD, HTML_NAME, MARKUP_START, OTHER_XML, RAW_BYTES, SOURCES } from "@selvage/encodings";
import { encodingName, findDeclarations } from "selvage";

/** What a label says now, and where it is: an index into what `findDeclarations` gives, or a pattern that finds it. */
export interface Correction {
  at: number | RegExp;
  label: string;
}

interface Relabelled {
  text: string;
  /** From the last to the first. */
  corrections: Correction[];
}

/** How far into a document its labels are looked for. */
const HEAD_UNITS = 1 << 20;

/** Makes a file that names its own encoding say that it is UTF-8, by the same rules as `selvage clean`. */
export function relabel(text: string, fileName: string): Relabelled {
  const pattern = SOURCES.find(({ name }) => name.test(fileName))?.label;
  if (pattern) return relabelSource(text, pattern);
  // In any other file, a tag is content.
  return MARKUP_START.test(text) || HTML_NAME.test(fileName) ? relabelMarkup(text) : { text, corrections: [] };
}

function relabelMarkup(text: string): Relabelled {
  const head = text.slice(0, HEAD_UNITS);
  const corrections: Correction[] = [];
  const headEnd = OTHER_XML.test(head) ? 0 : (END_OF_HEAD.exec(head)?.index ?? head.length);

  for (const [index, { start, end }] of [...findDeclarations(head).entries()].reverse()) {
    const old = head.slice(start, end);
    // Browsers obey the first one, wherever it is. XML with no label is UTF-8 already.
    if ((index > 0 && start > headEnd) || old === "" || nameOf(old) === "utf-8") continue;
    const label = labelLike(old);
    text = text.slice(0, start) + label + text.slice(end);
    corrections.push({ at: index, label });
  }
  return { text, corrections };
}

function relabelSource(text: string, pattern: RegExp): Relabelled {
  const old = pattern.exec(text.slice(0, HEAD_UNITS))?.[2] ?? "";
  // An unknown label stays, such as gettext's "CHARSET". So does Ruby's "binary", which makes strings of bytes.
  if ((nameOf(old) ?? "utf-8") === "utf-8" || RAW_BYTES.test(old)) return { text, corrections: [] };
  const label = labelLike(old);
  return { text: text.replace(pattern, `$1${label}`), corrections: [{ at: pattern, label }] };
}

const labelLike = (old: string): string => (old === old.toLowerCase() ? "utf-8" : "UTF-8");

function nameOf(label: string): string | undefined {
  try {
    return encodingName(label);
  } catch {
    return undefined;
  }
}
