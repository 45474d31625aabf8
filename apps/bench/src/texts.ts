import { compilerMessages, prose } from "@selvage/corpus";
import { asRead } from "./row";
import type { Texts } from "./suites/whitespace";

/** The declaration in English, German, Russian and Chinese, and messages. A hyphen stands for what a script lacks. */
export function texts(): Texts {
  return {
    ASCII: prose("eng").replace(/[^\n -~]/g, "-"),
    "ASCII messages": messages("de")(4000).replace(/[^\n -~]/g, "-"),
    "Latin-1": prose("deu_1996").replace(/[^\n -\xff]/g, "-"),
    Cyrillic: prose("rus"),
    Chinese: prose("cmn_hans"),
  };
}

/** Gives `length` units of real text, repeated if need be. */
export type Source = (length: number) => string;

/** A translation of the declaration, such as `rus`. */
export function declaration(code: string): Source {
  return (length) => prose(code, length);
}

/** The TypeScript compiler's messages in a language such as `ja`, one a line. Latin identifiers stand in the text. */
export function messages(language: string): Source {
  return (length) => {
    const text = `${compilerMessages(language).join("\n")}\n`;
    return text.repeat(Math.ceil(length / text.length)).slice(0, length);
  };
}

/** `count` stretches of `length` units, one after the other. */
export function stretches(source: Source, count: number, length: number): string[] {
  const text = source(count * length);
  return Array.from({ length: count }, (_, i) => asRead(text.slice(i * length, (i + 1) * length)));
}

/** The usual way to ignore case and accents. Listing the marks that these languages use is faster than `\p{M}`. */
export function strip(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\u0300-\u036f\u3099\u309a]/g, "")
    .toLowerCase();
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
