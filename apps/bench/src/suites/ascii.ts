import { createRequire } from "node:module";
import { lines } from "@selvage/corpus";
import anyAscii from "any-ascii";
import { toAscii } from "selvage/repair";
import { asRead, type Row, row } from "../row";

/** Each has a translation of the declaration, and one of the TypeScript compiler's messages. */
const languages = [
  { name: "German", prose: "deu_1996", messages: "de" },
  { name: "Russian", prose: "rus", messages: "ru" },
  { name: "Japanese", prose: "jpn", messages: "ja" },
  { name: "Chinese", prose: "cmn_hans", messages: "zh-cn" },
];
/** Most words of these go through rules that any-ascii does not have, so no speed is promised. */
const withRules = { Greek: "ell_monotonic", Korean: "kor", Hindi: "hin", Arabic: "arb" };

/** Every tenth message. Identifiers and numbers stand among their words. */
function compilerMessages(language: string): string[] {
  const all = createRequire(import.meta.url)(`typescript/lib/${language}/diagnosticMessages.generated.json`);
  return Object.values<string>(all).filter((_, i) => i % 10 === 0);
}

function asciiRow(work: string, inputs: () => string[], atLeast?: number): Row {
  return row({
    work: `toAscii, ${work}`,
    inputs: () => inputs().map(asRead),
    selvage: (line) => toAscii(line),
    // It spells some letters in other ways, so its results are not compared.
    peers: [{ name: "any-ascii", run: (line) => anyAscii(line), isFloor: true, atLeast }],
  });
}

export function asciiRows(): Row[] {
  return [
    ...languages.flatMap(({ name, prose, messages }) => [
      asciiRow(`lines of ${name}`, () => lines(prose), 0.8),
      asciiRow(`compiler messages in ${name}`, () => compilerMessages(messages), 0.8),
    ]),
    ...Object.entries(withRules).map(([name, code]) => asciiRow(`lines of ${name}`, () => lines(code))),
  ];
}
