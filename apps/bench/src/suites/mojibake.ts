import { createRequire } from "node:module";
import { lines } from "@selvage/corpus";
import { fix_encoding } from "ftfy-js";
import { fixMojibake } from "selvage/repair";
import { asRead, type Row, row } from "../row";

const languages = [
  { name: "German", prose: "deu_1996", messages: "de" },
  { name: "Russian", prose: "rus", messages: "ru" },
  { name: "Japanese", prose: "jpn", messages: "ja" },
  { name: "Chinese", prose: "cmn_hans", messages: "zh-cn" },
];

/** All the TypeScript compiler's messages, so that the few slow ones count too. Identifiers stand among their words. */
function allMessages(language: string): string[] {
  return Object.values(createRequire(import.meta.url)(`typescript/lib/${language}/diagnosticMessages.generated.json`));
}

function mojibakeRow(work: string, inputs: () => string[]): Row {
  return row({
    work: `fixMojibake, ${work}`,
    inputs: () => inputs().map(asRead),
    selvage: (line) => fixMojibake(line),
    peers: [{ name: "ftfy-js", run: (line) => fix_encoding(line), atLeast: 2.5 }],
  });
}

export function mojibakeRows(): Row[] {
  return languages.flatMap(({ name, prose, messages }) => [
    mojibakeRow(`correct lines of ${name}`, () => lines(prose)),
    mojibakeRow(`compiler messages in ${name}`, () => allMessages(messages)),
  ]);
}
