// Prints the table in CONTRIBUTING.md. Its seed is not the one that the costs were tuned and are tested with.
import { decode, encode } from "../src/index";
import {
  binarySamples,
  excerpts,
  legacySamples,
  nulSamples,
  type Sample,
  sniffedAs,
  translationCount,
} from "./sniffing-samples";

const LENGTHS = [4, 8, 16, 32, 64, 500];
const SEED = 2026;

function share<T>(items: T[], counts: (item: T) => boolean): string {
  return `${items.filter(counts).length} / ${items.length.toLocaleString("en")}`;
}

/** Each excerpt in both byte orders. */
function wide(length: number, bits: number, only = /./): { bytes: Uint8Array; encoding: string }[] {
  return excerpts(length, 10, SEED)
    .filter(({ text }) => only.test(text))
    .flatMap(({ text }) =>
      [`utf-${bits}le`, `utf-${bits}be`].map((encoding) => ({ bytes: encode(text, encoding), encoding })),
    );
}

function isMissed({ bytes, encoding }: { bytes: Uint8Array; encoding: string }): boolean {
  return sniffedAs(bytes) !== encoding;
}

function decodes(bytes: Uint8Array): boolean {
  try {
    decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function alarms(samples: Pick<Sample, "bytes">[]): string {
  return share(samples, ({ bytes }) => sniffedAs(bytes) !== "utf-8");
}

const rows: Record<string, (length: number) => string> = {
  "UTF-16 missed": (length) => share(wide(length, 16), isMissed),
  "… of text with Han characters": (length) => share(wide(length, 16, /\p{sc=Han}/u), isMissed),
  "… with no error to show it": (length) => share(wide(length, 16), (each) => isMissed(each) && decodes(each.bytes)),
  "UTF-32 missed": (length) => share(wide(length, 32), isMissed),
  "false alarm, UTF-8": (length) =>
    alarms(excerpts(length, 10, SEED).map(({ text }) => ({ bytes: encode(text, "utf-8") }))),
  "false alarm, legacy": (length) => alarms(legacySamples(length, 4, SEED)),
  "false alarm, NUL-padded": (length) => alarms(nulSamples(length, 2, SEED)),
  "false alarm, binary": (length) => alarms(binarySamples(length * 2, 1000, SEED)),
};

console.log(`${translationCount} translations\n`);
console.log(`| characters | ${LENGTHS.join(" | ")} |\n| --- |${" --- |".repeat(LENGTHS.length)}`);
for (const [name, measure] of Object.entries(rows)) console.log(`| ${name} | ${LENGTHS.map(measure).join(" | ")} |`);
