import { END_OF_HEAD, encodingNamed, HTML_NAME, MARKUP_START, OTHER_XML, RAW_BYTES, SOURCES } from "@selvage/encodings";
import { findDeclarations } from "selvage";
import { knownEncoding } from "../../arguments/reading";
import type { TextReader } from "../../input/text-reader";
import { type Job, SAME } from "../1-plan/job";
import type { Target } from "../4-write/encoder";

/** How much of a document is held back while its head goes on. Inline styles can make a head long. */
const LONGEST_HEAD = 1 << 20;

/** In a source file, the declaration is within so many units. */
const SOURCE_HEAD = 1 << 14;

/** Text that is too short to tell. */
const UNFINISHED_START = /^\s{0,64}(?:<[a-z]{0,6})?$/i;

/** Registered names, where ours differ. XML wants "utf-16" with a BOM, and the byte order without one. */
const LABELS: Record<string, string> = { ascii: "us-ascii", cp437: "ibm437", cp850: "ibm850", cp852: "ibm852" };
const LABELS_WITH_BOM: Record<string, string> = {
  "utf-16le": "utf-16",
  "utf-16be": "utf-16",
  "utf-32le": "utf-32",
  "utf-32be": "utf-32",
};

/** Holds back the head of a document, to make it name the encoding that it is written in. */
export class Declaration {
  /** Undefined once the head has passed. */
  #held: string | undefined = "";

  constructor(
    private readonly reader: Pick<TextReader, "source" | "sniffed" | "isAscii">,
    private readonly job: Job,
    private readonly target: () => Target,
  ) {}

  get isHolding(): boolean {
    return Boolean(this.#held);
  }

  write(text: string, isLast: boolean): string {
    if (this.#held === undefined) return text;
    const head = this.#held + text;
    const result = this.#release(head, isLast || head.length >= LONGEST_HEAD);
    this.#held = result === undefined ? head : undefined;
    return result ?? "";
  }

  /** The corrected head, or undefined if it must wait for more text. */
  #release(head: string, mustRelease: boolean): string | undefined {
    const { file } = this.reader.source;
    const source = SOURCES.find(({ name }) => name.test(file));
    const isHtml = HTML_NAME.test(file);
    if (!source && !isHtml && !MARKUP_START.test(head)) {
      return !mustRelease && UNFINISHED_START.test(head) ? undefined : head;
    }
    const changes = this.#changesEncoding();
    if (changes === false && (source || this.job.encoding === SAME)) return head;
    if (source) {
      const text = redeclareSource(head, source.label, this.target());
      return mustRelease || (head.length >= SOURCE_HEAD && (changes || text === head)) ? text : undefined;
    }
    const { text, isComplete } = redeclare(
      head,
      this.target(),
      isHtml,
      (old) => changes !== false || this.#isFalse(old),
    );
    return mustRelease || (isComplete && (changes !== undefined || text === head)) ? text : undefined;
  }

  /** An encoding that was asked for by name counts as a change. Undefined while it depends on text to come. */
  #changesEncoding(): boolean | undefined {
    const { source, sniffed } = this.reader;
    const { encoding, encodingBy, reading } = this.job;
    if (encoding !== SAME && (encodingBy === "--to" || (reading.mixed && source.form === "other"))) return true;
    const target = this.target();
    if (target.isPending) return false;
    const from = sniffed?.encoding ?? (source.head && ["ascii", "utf-8"].includes(source.form) ? "utf-8" : undefined);
    return from === undefined ? undefined : from !== target.encoding;
  }

  /** Where UTF-8 stays UTF-8, any other label is false. In ASCII, only one such as UTF-16 is. */
  #isFalse(label: string): boolean {
    const name = knownEncoding(label);
    return name !== undefined && (encodingNamed(name).unitWidth > 1 || !this.reader.isAscii);
  }
}

/** An unknown label, such as gettext's "CHARSET", stays. */
function redeclareSource(head: string, pattern: RegExp, target: Target): string {
  return head.replace(pattern, (all, start: string, old: string) =>
    RAW_BYTES.test(old) || knownEncoding(old) === undefined ? all : start + labelFor(old, target),
  );
}

/** `isComplete` says that no declaration can follow `head`. `corrects` tells which labels are to be replaced. */
function redeclare(
  head: string,
  target: Target,
  isHtml: boolean,
  corrects: (label: string) => boolean,
): { text: string; isComplete: boolean } {
  const end = (isHtml ? undefined : OTHER_XML.exec(head)?.[0].length) ?? END_OF_HEAD.exec(head)?.index;
  let text = "";
  let copied = 0;
  for (const [index, { start, end: stop }] of findDeclarations(head).entries()) {
    // Browsers obey the first one, wherever it is.
    if (index > 0 && start > (end ?? Infinity)) break;
    const old = head.slice(start, stop);
    if (!corrects(old)) continue;
    text += head.slice(copied, start) + (old === "" ? xmlAttribute(head[start - 1], target) : labelFor(old, target));
    copied = stop;
  }
  return { text: text + head.slice(copied), isComplete: end !== undefined };
}

/** What to add to an XML declaration that has no label. Without one, XML is UTF-8 or has a BOM. */
function xmlAttribute(before: string | undefined, target: Target): string {
  if (target.bom || target.encoding === "utf-8" || target.encoding === "ascii") return "";
  const quote = before === "'" ? before : '"';
  return ` encoding=${quote}${labelOf(target)}${quote}`;
}

/** The label to write in place of `old`, in the same case. One that is right stays. */
function labelFor(old: string, target: Target): string {
  if (knownEncoding(old) === target.encoding) return old;
  const label = labelOf(target);
  return old === old.toLowerCase() ? label : label.toUpperCase();
}

function labelOf({ encoding, bom }: Target): string {
  return (bom ? LABELS_WITH_BOM : LABELS)[encoding] ?? encoding;
}
