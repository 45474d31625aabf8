import { prose } from "@selvage/corpus";
import { lenient } from "selvage";
import { asRead, type Row, row } from "../row";

const cases = [
  { language: "German", code: "deu_1996", needle: "strassenbahn" },
  { language: "Russian", code: "rus", needle: "трамваи" },
];

const strip = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

export function lenientRows(): Row[] {
  const comparison = lenient();
  return cases.map(({ language, code, needle }) =>
    row({
      work: `lenient includes, 100,000 characters of ${language}`,
      inputs: () => [0, 1, 2].map((start) => asRead(prose(code, 100_000 + start).slice(start))),
      selvage: (text) => comparison.includes(text, needle),
      peers: [{ name: "strip, then includes", run: (text) => strip(text).includes(needle), atLeast: 2 }],
    }),
  );
}
