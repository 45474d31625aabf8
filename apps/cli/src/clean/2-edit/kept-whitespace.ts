// The one list of the whitespace whose meaning is plain. A rewrite keeps it, and other output may warn of its loss:
// - all of it, in a patch or a snapshot;
// - what is at the ends of lines in a calendar, a contact or a mail, and at the end of a line in .properties;
// - a hard line break in Markdown;
// - what follows a backslash, which would otherwise join two lines;
// - what is inside a quoted cell of a table;
// - a form feed;
// - a lone CR in a file of LF or CRLF lines. It is text, and so is the whitespace around it.

import { isBlank, trim, trimEnd, trimStart } from "selvage";
import { Block } from "../../input/lines";
import type { FileKind } from "../1-plan/file-kind";
import { Csv } from "../csv";
import { commonestLineEnd } from "./line-ends";

const HEADING = /^ {0,3}#{1,6}\s/;

/** Says what whitespace stays in one file. It must be moved to each line in turn. */
export class KeptWhitespace {
  readonly #keepsAll: boolean;
  readonly #keepsLoneCr: boolean;
  readonly #csv: Csv | undefined;
  #block = new Block("", 1);
  #index = 0;
  #inQuotes = false;
  /** Whether the line break before the present line is part of the text, and whether the one after it is. */
  #startsInText = false;
  #endsInText = false;

  /** `eol` is the line end that the file is to get. With `onLoss`, nothing is kept, and it hears what would have been. */
  constructor(
    private readonly kind: FileKind,
    head: string,
    eol: string | undefined,
    private readonly onLoss?: () => void,
  ) {
    this.#csv = kind.name === "table" ? new Csv(kind.delimiter) : undefined;
    this.#keepsAll = kind.name === "patch" || kind.name === "snapshot";
    this.#keepsLoneCr = eol !== "\r" && (!head.includes("\r") || commonestLineEnd(head) !== "\r");
  }

  /** Whether the job is to have no step that changes whitespace. */
  get keepsAll(): boolean {
    return this.#keepsAll && !this.onLoss;
  }

  /** Whether what stays of a line depends on the next one, which must then be in the same block. */
  needsNext(line: string): boolean {
    return this.kind.name === "markdown" && line.endsWith("  ") && !HEADING.test(line);
  }

  moveTo(block: Block, index: number): void {
    this.#block = block;
    this.#index = index;
    if (this.#csv && block.line(index).includes('"')) {
      this.#inQuotes = this.#csv.shape(block.line(index), this.#inQuotes).inQuotes;
    }
    this.#startsInText = this.#endsInText;
    this.#endsInText =
      this.kind.name === "folded" || this.#inQuotes || (this.#keepsLoneCr && block.ending(index) === "\r");
  }

  /** Whether the present line stays although it is blank. */
  keepsBlank(line: string): boolean {
    return this.#choose(this.#keepsAll || this.#startsInText || this.#endsInText || line.includes("\f"), false);
  }

  /** Puts back the line ends that must stay in a text, which has been `converted` to `eol`. */
  restoreEnds(text: string, converted: string, eol: string): string {
    if (this.#keepsAll) return this.#choose(text, converted);
    const hasLoneCr = this.#keepsLoneCr && /\r(?![\r\n])/.test(text);
    return hasLoneCr ? this.#choose(text.replace(/(?<!\r)\r*\n/g, eol), converted) : converted;
  }

  /** Puts back what must stay at the ends of the present line, which a step has made into `trimmed`. */
  restore(line: string, trimmed: string): string {
    if (trimmed === line || this.#keepsAll) return this.#choose(line, trimmed);
    const text = trimEnd(line);
    const indent = text.slice(0, text.length - trimStart(text).length);
    const tail = line.slice(text.length);
    const keepsIndent = this.#startsInText || trimmed.startsWith(indent);
    const keepsTail = trimmed.endsWith(tail) || this.#tailHasMeaning(text);
    const kept = (keepsIndent ? indent : toFormFeed(indent)) + trim(trimmed) + (keepsTail ? tail : toFormFeed(tail));
    return this.#choose(kept, trimmed);
  }

  #choose<Result>(kept: Result, asked: Result): Result {
    if (kept !== asked) this.onLoss?.();
    return this.onLoss ? asked : kept;
  }

  #tailHasMeaning(text: string): boolean {
    if (this.#endsInText || (this.kind.name === "properties" && text !== "")) return true;
    return text === "" ? this.#startsInText : text.endsWith("\\") || this.#isHardBreak();
  }

  /** Two spaces break a line only inside a paragraph: https://spec.commonmark.org/0.31.2/#hard-line-breaks */
  #isHardBreak(): boolean {
    const block = this.#block;
    const next = this.#index + 1;
    return this.needsNext(block.line(this.#index)) && next < block.count && !isBlank(block.line(next));
  }
}

function toFormFeed(whitespace: string): string {
  return whitespace.slice(0, whitespace.lastIndexOf("\f") + 1);
}
