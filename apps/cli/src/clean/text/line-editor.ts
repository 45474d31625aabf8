import { isBlank } from "selvage";
import { Block } from "../../input/lines";
import type { Editor, EditorSettings } from "./editor";

/** Edits each line. With only line ends to change, a block may hold part of a line. */
export class LineEditor implements Editor {
  /** A line that waits for the next one. */
  #held: Block | undefined;

  constructor(private readonly settings: EditorSettings) {}

  get isHolding(): boolean {
    return this.#held !== undefined;
  }

  write(original: Block): string {
    const { step, dropBlank, kept } = this.settings;
    const converted = this.#withLineEnd(original.text);
    if (!step && !dropBlank) return converted;

    const text = (this.#held?.text ?? "") + converted;
    const block = text === original.text ? original : new Block(text, this.#held?.first ?? original.first);
    const last = block.count - 1;
    const waits = kept?.needsNext(block.line(last));
    this.#held = waits ? new Block(block.text.slice(block.start(last)), block.first + last) : undefined;
    return this.#edit(block, waits ? last : block.count);
  }

  end(): string {
    return this.#held ? this.#edit(this.#held, 1) : "";
  }

  /** The first `count` lines, edited. Those that stay as they are go into the result in runs. */
  #edit(block: Block, count: number): string {
    const { step, dropBlank, kept, watch } = this.settings;
    const { text } = block;
    let result = "";
    let copied = 0;
    for (let index = 0; index < count; index++) {
      const start = block.start(index);
      const end = block.end(index);
      const line = text.slice(start, end);
      kept?.moveTo(block, index);
      const edited = step ? step(line) : line;
      const isDropped = dropBlank && isBlank(edited) && !kept?.keepsBlank(edited);
      watch?.(line, isDropped ? undefined : edited, block.first + index);
      if (!isDropped && edited === line) continue;
      result += text.slice(copied, start) + (isDropped ? "" : edited);
      copied = isDropped ? block.start(index + 1) : end;
    }
    return result + text.slice(copied, block.start(count));
  }

  #withLineEnd(text: string): string {
    const { eol, kept, onLineEnd } = this.settings;
    if (eol === undefined) return text;
    // Every CR before an LF goes with it, or a second run would find a new CRLF.
    const converted = text.replace(kept?.keepsLoneCr ? /(?<!\r)\r*\n/g : eol === "\n" ? /\r\n?/g : /\r\n?|\n/g, eol);
    if (converted !== text) onLineEnd?.();
    return converted;
  }
}
