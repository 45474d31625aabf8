// Prints the table of mixed input. Each argument is a UTF-8 file and its legacy encodings, as in ru.txt=866,1251; with
// none, it takes the translations that the tests use. --library names another build to measure, and --show lists faults.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { decode, encode } from "../src/index";
import { legacyText, sources } from "./mixed-samples";
import { seeded } from "./sniffing-samples";

const { values, positionals } = parseArgs({
  options: { library: { type: "string" }, show: { type: "boolean" } },
  allowPositionals: true,
});
const measured = values.library ? (await import(pathToFileURL(values.library).href)).decode : decode;
const random = seeded(2026);

/** For each size in bytes, how many files are cut from each form of each text. */
const SIZES = { "100 B": [100, 300], "1 KB": [1000, 100], "100 KB": [1e5, 4], "10 MB": [1e7, 1 / 8] };

function* texts() {
  if (positionals.length === 0) {
    for (const source of sources) yield { ...source, text: legacyText(source, 100_000, random) };
  }
  for (const argument of positionals) {
    const [path, encodings] = argument.split("=");
    const whole = readFileSync(path, "utf8");
    const isCjk = /[\u3040-\ud7a3]{4}/.test(whole.slice(0, 50_000));
    const other = isCjk ? legacyText({ text: whole, group: "CJK" }, 500_000, random) : whole.toUpperCase();
    for (const encoding of encodings.split(",")) for (const text of [whole, other]) yield { encoding, text };
  }
}

/** Whole lines from a random place, going round the text as often as it takes. */
function linesFrom(bytes, size) {
  const start = bytes.indexOf(0x0a, random() * bytes.length) + 1;
  const long =
    start + size + 9999 < bytes.length ? bytes : Buffer.concat(Array(Math.ceil(size / bytes.length) + 2).fill(bytes));
  return long.subarray(start, long.indexOf(0x0a, start + size) + 1);
}

function attempt(bytes, options) {
  try {
    return measured(bytes, options);
  } catch {
    return undefined;
  }
}

const rows = {};
function count(row, size, isWrong, detail) {
  rows[row] ??= {};
  const [wrong, all] = rows[row][size] ?? [0, 0];
  rows[row][size] = [wrong + Number(isWrong), all + 1];
  if (isWrong && values.show) console.error(row, size, detail);
}

for (const { encoding, text } of texts()) {
  const bytes = Buffer.from(encode(`${text}\n`, encoding, { onUnmappable: () => "?" }));
  for (const [name, [size, files]] of Object.entries(SIZES)) {
    for (let i = random(); i < files; i++) {
      const file = linesFrom(bytes, size);
      // Input that is all valid UTF-8 is read as that, so there is nothing to judge.
      if (isUtf8(file)) continue;
      const right = decode(file, encoding);
      const label = `${encoding} ${JSON.stringify(right.slice(0, 100))}`;
      const inParts = { fallback: encoding, onInvalid: "fallback" };
      count("correct file refused or changed", name, attempt(file, { fallback: encoding }) !== right, label);
      count('… changed by `onInvalid: "fallback"`', name, attempt(file, inParts) !== right, label);

      const start = text.indexOf("\n", random() * text.length) + 1;
      const part = `${text.slice(start, start + 200).toWellFormed()}\n`;
      if (size < 1000 || !/(?:[^\0-\x7f].*){4}/s.test(part)) continue;
      const at = file.indexOf(0x0a, random() * file.length) + 1;
      const mixed = Buffer.concat([file.subarray(0, at), Buffer.from(part), file.subarray(at)]);
      const whole = decode(file.subarray(0, at), encoding) + part + decode(file.subarray(at), encoding);
      const detail = `${encoding} ${JSON.stringify(part)}`;
      count("200 characters of UTF-8 not noticed", name, attempt(mixed, { fallback: encoding }) !== undefined, detail);
      count("… not read exactly", name, attempt(mixed, inParts) !== whole, detail);
    }
  }
}

const names = Object.keys(SIZES);
console.log(`| size of the legacy file | ${names.join(" | ")} |\n| --- |${" --- |".repeat(names.length)}`);
for (const [row, counts] of Object.entries(rows)) {
  const cells = names.map((name) => counts[name]?.map((number) => number.toLocaleString("en")).join(" / ") ?? "");
  console.log(`| ${row} | ${cells.join(" | ")} |`);
}
