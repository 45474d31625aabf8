import { isBlank } from "selvage";
import { Block } from "../../input/lines";
import type { Editor, EditorSettings } from "./editor";

/** Edits each line. With only line ends to change, a block may hold part of a line. */
export class LineEditor implements Editor {
  readonly isHolding = false;

  constructor(private readonly settings: EditorSettings) {}

  write(original: Block): string {
    const { step, dropBlank, eol, watch } = this.settings;
    const block = eol === undefined ? original : new Block(withLineEnd(original.text, eol), original.first);
    const { text } = block;
    if (!step && !dropBlank) return text;

    // Lines that stay as they are go into the result in runs.
    let result = "";
    let copied = 0;
    for (let index = 0, count = block.count; index < count; index++) {
      const start = block.start(index);
      const end = block.end(index);
      const line = text.slice(start, end);
      const edited = step ? step(line) : line;
      const isDropped = dropBlank && isBlank(edited);
      watch?.(line, isDropped ? undefined : edited, block.first + index);
      if (!isDropped && edited === line) continue;
      result += text.slice(copied, start) + (isDropped ? "" : edited);
      copied = isDropped ? block.start(index + 1) : end;
    }
    return result + text.slice(copied);
  }

  end(): string {
    return "";
  }
}

function withLineEnd(text: string, eol: string): string {
  return text.replace(eol === "\n" ? /\r\n?/g : /\r\n?|\n/g, eol);
}
