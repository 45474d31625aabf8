import { reinterpret } from "@selvage/encoding";
import type { Case } from "./misreadings";
import { spread } from "./samples";

/** Ways to join two texts in a line, which stand for the A and the B. */
export const joins: Record<string, string[]> = {
  spaces: ["A B", "A  B", "A\xa0B"],
  dashes: ["A – B", "A — B", "A - B", "A–B", "A—B", "A\xa0– B"],
  quotes: ["“A” B", "A “B”", "«A» B", "A «\xa0B\xa0»", "„A“ B", "‘A’ B", '"A","B"'],
  delimiters: ["A,B", "A;B", "A\tB", "A|B", "A/B", "A: B", "A • B", "A… B"],
};

const isNonAscii = (text: string): boolean => /[^\0-\x7f]/.test(text);

/** The different words of some lines that have a letter beyond ASCII. */
export function wordsOf(lines: string[]): string[] {
  return [...new Set(lines.flatMap((line) => line.match(/[\p{L}\p{M}]+/gu) ?? []))].filter(isNonAscii);
}

/**
 * Lines that join a correct text and one whose UTF-8 was read as `readAs`, as an export of two columns does. Each of
 * the two comes first in turn, and one line in five is in capitals.
 */
export function partlyGarbled(texts: string[], patterns: string[], count: number, readAs = "windows-1252"): Case[] {
  const chosen = spread(texts.filter(isNonAscii), count);
  return chosen.map((_, i) => {
    const pair = [chosen[i]!, chosen[(i * 31 + 7) % chosen.length]!];
    const [correct, other] = (i % 5 === 0 ? pair.map((text) => text.toUpperCase()) : pair) as [string, string];
    const pattern = patterns[(i >> 1) % patterns.length]!;
    const join = (second: string): string =>
      pattern.replace(/[AB]/g, (place) => (place === "AB"[i % 2] ? correct : second));
    return { text: join(other), garbled: join(reinterpret(other, "utf-8", readAs)) };
  });
}
