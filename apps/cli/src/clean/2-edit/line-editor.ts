import { isBlank } from "selvage";
import { Block } from "../../input/lines";
import type { Checks } from "../3-check/checks";
import type { KeptWhitespace } from "./kept-whitespace";

/** What is done to each line, or to each row of a table. */
export interface LineRules {
  /** All of the steps as one, if there are any. */
  readonly edit: ((text: string, line: number) => string) | undefined;
  readonly dropBlank: boolean;
  readonly eol: string | undefined;
  readonly kept?: KeptWhitespace | undefined;
  readonly checks?: Checks | undefined;
  found(finding: string, line?: number): void;
}

/** Edits each line. With only line ends to change, a block may hold part of a line. */
export class LineEditor {
  /** A line that waits for the next one. */
  #held: Block | undefined;

  constructor(private readonly rules: LineRules) {}

  get isHolding(): boolean {
    return this.#held !== undefined;
  }

  write(original: Block | undefined, isLast: boolean): string {
    const { edit, dropBlank, kept } = this.rules;
    if (!original) return isLast && this.#held ? this.#edit(this.#held, 1) : "";
    const converted = this.#withLineEnd(original.text);
    if (!edit && !dropBlank) return converted;

    const text = (this.#held?.text ?? "") + converted;
    const block = text === original.text ? original : new Block(text, this.#held?.first ?? original.first);
    const last = block.count - 1;
    const waits = !isLast && kept?.needsNext(block.line(last));
    this.#held = waits ? new Block(block.text.slice(block.start(last)), block.first + last) : undefined;
    return this.#edit(block, waits ? last : block.count);
  }

  /** The first `count` lines, edited. Those that stay as they are go into the result in runs. */
  #edit(block: Block, count: number): string {
    const { edit, dropBlank, kept, checks, found } = this.rules;
    const { text } = block;
    let result = "";
    let copied = 0;
    for (let index = 0; index < count; index++) {
      const number = block.first + index;
      const start = block.start(index);
      const end = block.end(index);
      const line = text.slice(start, end);
      kept?.moveTo(block, index);
      const edited = edit ? edit(line, number) : line;
      const isDropped = dropBlank && isBlank(edited) && !kept?.keepsBlank(edited);
      checks?.onLine(line, isDropped ? undefined : edited, number);
      if (isDropped) found("blank lines", number);
      else if (edited === line) continue;
      result += text.slice(copied, start) + (isDropped ? "" : edited);
      copied = isDropped ? block.start(index + 1) : end;
    }
    return result + text.slice(copied, block.start(count));
  }

  #withLineEnd(text: string): string {
    const { eol, kept, found } = this.rules;
    if (eol === undefined) return text;
    if (eol === "\n" && !text.includes("\r")) return text;
    // Every CR before an LF goes with it: CR CR LF is a CRLF that was converted twice.
    const everyEnd = text.replace(/(?<!\r)\r*\n|\r/g, eol);
    const converted = kept ? kept.restoreEnds(text, everyEnd, eol) : everyEnd;
    if (converted !== text) found("line ends");
    return converted;
  }
}
