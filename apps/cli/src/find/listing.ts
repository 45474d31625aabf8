import { displayName } from "../input/source";
import { escapeContent, escapeControls, toJson } from "../output/escape";
import { toTerminal } from "../output/stdout";
import { choosePaint, type Paint } from "../output/terminal";
import type { Shown } from "./context";
import type { Needle } from "./needle";

export interface Layout {
  /** Whether a line starts with its file's name, and with its number. */
  readonly named: boolean;
  readonly numbered: boolean;
  /** Prints each match in place of its line. */
  readonly onlyMatches: boolean;
  /** Puts "--" between lines that are no neighbours. */
  readonly separated: boolean;
  readonly coloured: boolean;
}

/** The ways in which `find` shows what it found. They are grep's. */
export class Listing {
  readonly #paint: Paint;
  #previous: { file: string; line: number } | undefined;

  constructor(
    private readonly needle: Needle,
    private readonly layout: Layout,
  ) {
    this.#paint = choosePaint(layout.coloured);
  }

  *lines(file: string, shown: Iterable<Shown>): Generator<string> {
    const { named, numbered, onlyMatches, separated, coloured } = this.layout;
    const name = this.#name(file);
    for (const { text, line, isSelected } of shown) {
      if (separated && this.#startsGroup(file, line)) yield "--\n";
      const mark = isSelected ? ":" : "-";
      const label = (named ? name + mark : "") + (numbered ? this.#paint("number", String(line)) + mark : "");
      if (onlyMatches) {
        for (const { start, end } of this.needle.matchesIn(text)) {
          if (end > start) yield `${label}${this.#match(text.slice(start, end))}\n`;
        }
      } else if (toTerminal || coloured) {
        yield label;
        yield* this.#highlighted(text);
        yield "\n";
      } else yield `${label}${text}\n`;
    }
  }

  *json(file: string, shown: Iterable<Shown>): Generator<string> {
    for (const { text, line } of shown) {
      for (const { start, end } of this.needle.matchesIn(text)) {
        yield `${toJson({ file, line, start, end, match: text.slice(start, end) })}\n`;
      }
    }
  }

  count(file: string, count: number): string {
    return `${this.layout.named ? `${this.#name(file)}:` : ""}${count}\n`;
  }

  file(file: string): string {
    return `${this.#name(file)}\n`;
  }

  #name(file: string): string {
    return this.#paint("file", escapeControls(displayName(file)));
  }

  #startsGroup(file: string, line: number): boolean {
    const previous = this.#previous;
    this.#previous = { file, line };
    return previous !== undefined && (previous.file !== file || previous.line !== line - 1);
  }

  #match(text: string): string {
    return this.#paint("match", forDisplay(text));
  }

  *#highlighted(text: string): Generator<string> {
    let done = 0;
    for (const { start, end } of this.needle.matchesIn(text)) {
      yield forDisplay(text.slice(done, start)) + this.#match(text.slice(start, end));
      done = end;
    }
    yield forDisplay(text.slice(done));
  }
}

function forDisplay(text: string): string {
  return toTerminal ? escapeContent(text) : text;
}
