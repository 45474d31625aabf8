import { detect as chardet } from "chardet";
import { detect as jschardet } from "jschardet";
import { guessEncoding } from "../src/index";
import { accuracy, suites } from "../test/samples";

const detectors: Record<string, (bytes: Uint8Array) => string | null> = {
  Selvage: guessEncoding,
  jschardet: (bytes) => jschardet(bytes).encoding,
  chardet: (bytes) => chardet(bytes),
};

console.log(`| text | samples | ${Object.keys(detectors).join(" | ")} |`);
console.log(`| --- |${" ---: |".repeat(4)}`);
for (const [name, samples] of Object.entries(suites(60))) {
  const shares = Object.values(detectors).map((detect) => `${accuracy(samples, detect).toFixed(1)} %`);
  console.log(`| ${name} | ${samples.length.toLocaleString("en")} | ${shares.join(" | ")} |`);
}
