import { codePointBefore, codePointOf } from "@selvage/strings";
import { unicodeWhitespace } from "../sets";
import { VISIBLE_OR_SPACE } from "./classes.generated";

/**
 * What stands around an invisible character once those that are not needed are gone. Since rules see only this, they
 * give the same answers on text that has been cleaned.
 */
export class Neighbours {
  /** The nearest visible character or space before it, or "" at the start of the text. */
  before = "";
  /** The needed invisible characters between `before` and it. To keep this short, only joiners are repeated. */
  kept = "";
  readonly text: string;
  start = 0;
  private end = 0;
  private next = "";
  private nextOffset = -1;

  constructor(text: string) {
    this.text = text;
  }

  /** The nearest visible character or space after it, or "" at the end of the text. Searched for once in a run. */
  get after(): string {
    if (this.nextOffset < this.end) {
      VISIBLE_OR_SPACE.lastIndex = this.end;
      const match = VISIBLE_OR_SPACE.exec(this.text);
      this.next = match?.[0] ?? "";
      this.nextOffset = match?.index ?? this.text.length;
    }
    return this.next;
  }

  /** Goes on to the next invisible character. */
  moveTo(start: number, end: number): void {
    if (start > this.end) {
      this.before = String.fromCodePoint(codePointBefore(this.text, start, 0));
      this.kept = "";
    }
    this.start = start;
    this.end = end;
  }

  /** Notes what becomes of the present character. */
  pass(char: string, { needed }: { needed: boolean }): void {
    if (unicodeWhitespace.has(codePointOf(char))) {
      this.before = " ";
      this.kept = "";
    } else if (needed && (isJoiner(char) || !this.kept.includes(char))) {
      this.kept += char;
    }
  }
}

export function isJoiner(char: string): boolean {
  return char === "\u200c" || char === "\u200d";
}
