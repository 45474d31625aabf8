// The one list of the whitespace whose meaning is plain. A rewrite keeps it:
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
  readonly keepsAll: boolean;
  readonly keepsLoneCr: boolean;
  readonly #kind: FileKind;
  readonly #csv: Csv | undefined;
  #block = new Block("", 1);
  #index = 0;
  #inQuotes = false;
  /** Whether the line break before the present line is part of the text, and whether the one after it is. */
  #startsInText = false;
  #endsInText = false;

  /** `eol` is the line end that the file is to get. */
  constructor(kind: FileKind, head: string, eol: string | undefined) {
    this.#kind = kind;
    this.#csv = kind.name === "table" ? new Csv(kind.delimiter) : undefined;
    this.keepsAll = kind.name === "patch" || kind.name === "snapshot";
    this.keepsLoneCr = eol !== "\r" && (!head.includes("\r") || commonestLineEnd(head) !== "\r");
  }

  /** Whether what stays of a line depends on the next one, which must then be in the same block. */
  needsNext(line: string): boolean {
    return this.#kind.name === "markdown" && line.endsWith("  ") && !HEADING.test(line);
  }

  moveTo(block: Block, index: number): void {
    this.#block = block;
    this.#index = index;
    if (this.#csv && block.line(index).includes('"')) {
      this.#inQuotes = this.#csv.shape(block.line(index), this.#inQuotes).inQuotes;
    }
    this.#startsInText = this.#endsInText;
    this.#endsInText =
      this.#kind.name === "folded" || this.#inQuotes || (this.keepsLoneCr && block.ending(index) === "\r");
  }

  /** Whether the present line stays although it is blank. */
  keepsBlank(line: string): boolean {
    return this.#startsInText || this.#endsInText || line.includes("\f");
  }

  /** Puts back what must stay at the ends of the present line, which a step has made into `trimmed`. */
  restore(line: string, trimmed: string): string {
    if (trimmed === line) return line;
    const text = trimEnd(line);
    const indent = text.slice(0, text.length - trimStart(text).length);
    const tail = line.slice(text.length);
    const keepsIndent = this.#startsInText || trimmed.startsWith(indent);
    const keepsTail = trimmed.endsWith(tail) || this.#tailHasMeaning(text);
    return (keepsIndent ? indent : toFormFeed(indent)) + trim(trimmed) + (keepsTail ? tail : toFormFeed(tail));
  }

  #tailHasMeaning(text: string): boolean {
    if (this.#endsInText || (this.#kind.name === "properties" && text !== "")) return true;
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
