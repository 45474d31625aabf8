import type { Comparison } from "selvage";
import { displayName } from "../input/bytes";
import { escapeContent, escapeControls, toJson } from "../output/escape";
import { toTerminal } from "../output/stdout";
import { choosePaint } from "../output/terminal";

/** A line that matches, and its number. */
export interface Hit {
  readonly text: string;
  readonly line: number;
}

/** The ways in which `find` shows what it found. */
export class Listing {
  readonly #paint = choosePaint();

  constructor(
    private readonly needle: string,
    private readonly comparison: Comparison,
    private readonly layout: { readonly named: boolean; readonly numbered: boolean },
  ) {}

  *lines(file: string, hits: readonly Hit[]): Generator<string> {
    const label = this.#label(file);
    for (const { text, line } of hits) {
      yield this.layout.numbered ? `${label}${this.#paint("number", String(line))}:` : label;
      if (toTerminal) yield* this.#highlighted(text);
      else yield text;
      yield "\n";
    }
  }

  *json(file: string, hits: readonly Hit[]): Generator<string> {
    for (const { text, line } of hits) {
      for (const { start, end } of this.comparison.findAll(text, this.needle)) {
        yield `${toJson({ file, line, start, end, match: text.slice(start, end) })}\n`;
      }
    }
  }

  count(file: string, count: number): string {
    return `${this.#label(file)}${count}\n`;
  }

  #label(file: string): string {
    return this.layout.named ? `${this.#paint("file", escapeControls(displayName(file)))}:` : "";
  }

  *#highlighted(text: string): Generator<string> {
    let shown = 0;
    for (const { start, end } of this.comparison.findAll(text, this.needle)) {
      yield escapeContent(text.slice(shown, start)) + this.#paint("match", escapeContent(text.slice(start, end)));
      shown = end;
    }
    yield escapeContent(text.slice(shown));
  }
}
