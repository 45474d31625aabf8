// The direction controls of UAX #9: https://www.unicode.org/reports/tr9/#Directional_Formatting_Characters

import { RIGHT_TO_LEFT_LETTER } from "./classes.generated";

type Opener = "embedding" | "override" | "isolate";

export function isDirectionControl(codePoint: number): boolean {
  return kindOf(codePoint) !== undefined;
}

/** Decides about the direction controls of one text, which must be given in order. */
export class DirectionControls {
  private readonly text: string;
  private lineEnd = -1;
  private lineHasRightToLeft = false;
  /** What is open on this line, the innermost last. */
  private open: Opener[] = [];
  private openIsolates = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** An override shows letters in an order that they do not have, so it and the pop that ends it are never needed. */
  isNeeded(codePoint: number, offset: number): boolean {
    if (offset > this.lineEnd) this.enterLine(offset);
    if (!this.lineHasRightToLeft) return false;
    const kind = kindOf(codePoint)!;
    switch (kind) {
      case "mark":
        return true;
      case "pop":
        return this.open[this.open.length - 1] !== "isolate" && this.open.pop() === "embedding";
      case "pop isolate":
        if (this.openIsolates > 0) {
          this.open.length = this.open.lastIndexOf("isolate");
          this.openIsolates--;
        }
        return true;
      default:
        this.open.push(kind);
        if (kind === "isolate") this.openIsolates++;
        return kind !== "override";
    }
  }

  private enterLine(offset: number): void {
    const { text } = this;
    let start = offset;
    let end = offset;
    while (start > 0 && !isLineEnd(text[start - 1]!)) start--;
    while (end < text.length && !isLineEnd(text[end]!)) end++;
    this.lineEnd = end;
    this.lineHasRightToLeft = RIGHT_TO_LEFT_LETTER.test(text.slice(start, end));
    this.open = [];
    this.openIsolates = 0;
  }
}

function isLineEnd(char: string): boolean {
  return char === "\n" || char === "\r";
}

function kindOf(codePoint: number): Opener | "mark" | "pop" | "pop isolate" | undefined {
  switch (codePoint) {
    case 0x61c:
    case 0x200e:
    case 0x200f:
      return "mark";
    case 0x202a:
    case 0x202b:
      return "embedding";
    case 0x202c:
      return "pop";
    case 0x202d:
    case 0x202e:
      return "override";
    case 0x2066:
    case 0x2067:
    case 0x2068:
      return "isolate";
    case 0x2069:
      return "pop isolate";
    default:
      return undefined;
  }
}
