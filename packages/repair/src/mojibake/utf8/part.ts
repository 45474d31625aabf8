import type { Sequence } from "./sequences";

/** A stretch of a line: one sequence, one separator, or the text between those. */
export interface Part {
  original: string;
  /** What it stands for, as far as is known. */
  chosen: string;
  /** The chance that `chosen` is a wrong guess. */
  doubt: number;
  sequence?: Sequence;
}

export function cutIntoParts(line: string, sequences: Sequence[]): Part[] {
  const parts: Part[] = [];
  const addText = (text: string): void => {
    for (const original of text.match(/[ \t,;]|[^ \t,;]+/g) ?? []) parts.push({ original, chosen: original, doubt: 0 });
  };
  let at = 0;
  for (const sequence of sequences) {
    addText(line.slice(at, sequence.start));
    const original = line.slice(sequence.start, sequence.end);
    parts.push({ original, chosen: sequence.options[0]!.text, doubt: 0, sequence });
    at = sequence.end;
  }
  addText(line.slice(at));
  return parts;
}

export function textOf(parts: Part[]): string {
  return parts.map((part) => part.chosen).join("");
}

export function originalOf(parts: Part[]): string {
  return parts.map((part) => part.original).join("");
}

/** The parts grouped into words, leaving out those in plain ASCII. */
export function nonAsciiWords(parts: Part[]): Part[][] {
  const words: Part[][] = [[]];
  for (const part of parts) {
    if (/^[ \t,;]$/.test(part.original)) words.push([]);
    else words.at(-1)!.push(part);
    // A lone lead takes the space after it along, and may be the end of a correct word.
    if (part.sequence && part.chosen.endsWith(" ")) words.push([]);
  }
  return words.filter((word) => /[^\0-\x7f]/.test(originalOf(word)));
}
