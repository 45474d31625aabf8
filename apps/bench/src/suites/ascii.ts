import { lines } from "@selvage/corpus";
import anyAscii from "any-ascii";
import { toAscii } from "selvage/repair";
import { asRead, type Row, row } from "../row";

const languages = { German: "deu_1996", Russian: "rus", Japanese: "jpn", Chinese: "cmn_hans" };

export function asciiRows(): Row[] {
  return Object.entries(languages).map(([language, code]) =>
    row({
      work: `toAscii, lines of ${language}`,
      inputs: () => lines(code).map(asRead),
      selvage: (line) => toAscii(line),
      // It spells some letters in other ways, so its results are not compared.
      peers: [{ name: "any-ascii", run: (line) => anyAscii(line), isFloor: true, atLeast: 0.8 }],
    }),
  );
}
