import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { printAllocation } from "./allocation";
import { measureInBrowser } from "./browser";
import { printFirstCalls } from "./first-call";
import { measureRow, type Result } from "./measure";
import { repeatSuite, summarize } from "./repeat";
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
  settings: async () => measureAll((await import("./suites/settings")).settingsRows()),
  "text-elements": async () => measureAll((await import("./suites/text-elements")).textElementRows()),
  caseless: async () => measureAll((await import("./suites/caseless")).caselessRows()),
  culture: async () => measureAll((await import("./suites/culture")).cultureRows()),
  order: async () => measureAll((await import("./suites/order")).orderRows()),
  lenient: async () => measureAll((await import("./suites/lenient")).lenientRows()),
  search: async () => (await import("./suites/search")).measureSearch(),
  decode: async () => measureAll((await import("./suites/decode")).decodeRows()),
  legacy: async () => measureAll((await import("./suites/legacy")).legacyRows()),
  encode: async () => measureAll((await import("./suites/encode")).encodeRows()),
  mojibake: async () => measureAll((await import("./suites/mojibake")).mojibakeRows()),
  ascii: async () => measureAll((await import("./suites/ascii")).asciiRows()),
  cli: async () => (await import("./suites/command-line")).measureCommandLine(),
  browser: measureInBrowser,
};
const reports: Record<string, () => void | Promise<void>> = {
  "first-call": printFirstCalls,
  allocation: printAllocation,
  "known-items": async () => (await import("./suites/known-items")).printKnownItems(),
  "search-memory": async () => (await import("./suites/search")).printSearchMemory(),
};

const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "1" }, json: { type: "boolean" } },
  allowPositionals: true,
});
const runs = Number(values.runs);
const known = [...Object.keys(comparisons), ...Object.keys(reports)];
const asked = positionals.length > 0 ? positionals : known;
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) refuse(`There is no suite ${JSON.stringify(unknown)}: choose from ${known.join(", ")}`);
if (!Number.isInteger(runs) || runs < 1) refuse("--runs is not a count: give one such as 5");

const suites = asked.filter((name) => name in comparisons);
if (values.json) {
  for (const name of suites) for await (const result of await comparisons[name]!()) console.log(JSON.stringify(result));
} else {
  console.log(`Node ${process.versions.node} on ${cpus()[0]?.model}, ${cpus().length} cores, ${process.platform}`);
  for (const name of suites) {
    const print = startResultTable();
    if (runs > 1) for (const summary of repeatSuite(process.argv[1]!, name, runs)) print(summary);
    else for await (const result of await comparisons[name]!()) print(summarize([result]));
  }
  for (const name of asked) await reports[name]?.();
}

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}
