import { detect as chardet } from "chardet";
import { detect as jschardet } from "jschardet";
import { guessEncoding } from "../src/index";
import { accuracy, suites } from "../test/samples";
import { delimitedFiles, signFiles } from "../test/western-files";

const detectors: Record<string, (bytes: Uint8Array) => string | null> = {
  Selvage: guessEncoding,
  jschardet: (bytes) => jschardet(bytes).encoding,
  chardet: (bytes) => chardet(bytes),
};

const sets = {
  ...suites(60),
  "Western tables with a sign as the delimiter": [1, 300].flatMap(delimitedFiles),
  "Western tables with a sign in each row": [1, 300].flatMap(signFiles),
};

console.log(`| text | samples | ${Object.keys(detectors).join(" | ")} |`);
console.log(`| --- |${" ---: |".repeat(4)}`);
for (const [name, samples] of Object.entries(sets)) {
  const shares = Object.values(detectors).map((detect) => `${accuracy(samples, detect).toFixed(1)} %`);
  console.log(`| ${name} | ${samples.length.toLocaleString("en")} | ${shares.join(" | ")} |`);
}
