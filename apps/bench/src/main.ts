import { cpus } from "node:os";
import { printAllocation } from "./allocation";
import { measureInBrowser } from "./browser";
import { printFirstCalls } from "./first-call";
import { measureRow, type Result } from "./measure";
import type { Row } from "./row";
import { startResultTable } from "./table";
import { texts } from "./texts";

async function* measureAll(rows: readonly Row[]): AsyncGenerator<Result> {
  for (const row of rows) yield await measureRow(row);
}

// Each suite loads on demand, so that one can run without the others' peers in the process.
const comparisons: Record<string, () => Promise<AsyncIterable<Result> | Iterable<Result>>> = {
  whitespace: async () => measureAll((await import("./suites/whitespace")).whitespaceRows(texts(), "node")),
  span: async () => measureAll((await import("./suites/span")).spanRows()),
  culture: async () => measureAll((await import("./suites/culture")).cultureRows()),
  decode: async () => measureAll((await import("./suites/decode")).decodeRows()),
  cli: async () => (await import("./suites/command-line")).measureCommandLine(),
  browser: measureInBrowser,
};
const reports: Record<string, () => void> = { "first-call": printFirstCalls, allocation: printAllocation };

const known = [...Object.keys(comparisons), ...Object.keys(reports)];
const asked = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite ${JSON.stringify(unknown)}: choose from ${known.join(", ")}`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus()[0]?.model}, ${cpus().length} cores, ${process.platform}`);
let print: ((result: Result) => void) | undefined;
for (const name of asked.filter((name) => name in comparisons)) {
  print ??= startResultTable();
  for await (const result of await comparisons[name]!()) print(result);
}
for (const name of asked) reports[name]?.();
