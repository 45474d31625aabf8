import { prose } from "@selvage/corpus";
import type { Texts } from "./suites/whitespace";

/** The declaration in English, German, Russian and Chinese. The first two lose their typographic hyphens. */
export function texts(): Texts {
  return {
    ASCII: prose("eng").replace(/[^\n -~]/g, "-"),
    "Latin-1": prose("deu_1996").replace(/[^\n -\xff]/g, "-"),
    Cyrillic: prose("rus"),
    Chinese: prose("cmn_hans"),
  };
}

const paddings = ["", " ", "  ", "\t", ""];

/** Fields of one to three words. Three in five have padding before them, and as many after. */
export function fields(text: string, count: number, padding: readonly string[] = paddings): string[] {
  const words = text.match(/\p{L}+/gu)!;
  return Array.from({ length: count }, (_, i) => {
    const first = (i * 3) % (words.length - 3);
    const content = words.slice(first, first + 1 + (i % 3)).join(" ");
    return padding[i % padding.length]! + content + padding[Math.floor(i / padding.length) % padding.length]!;
  });
}
