import { lines } from "@selvage/corpus";
import { fix_encoding } from "ftfy-js";
import { fixMojibake } from "selvage/repair";
import { asRead, type Row, row } from "../row";

const languages = { German: "deu_1996", Russian: "rus", Japanese: "jpn", Chinese: "cmn_hans" };

export function mojibakeRows(): Row[] {
  return Object.entries(languages).map(([language, code]) =>
    row({
      work: `fixMojibake, correct lines of ${language}`,
      inputs: () => lines(code).map(asRead),
      selvage: (line) => fixMojibake(line),
      peers: [{ name: "ftfy-js", run: (line) => fix_encoding(line), atLeast: 2.5 }],
    }),
  );
}
