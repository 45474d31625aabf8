import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import uFuzzy from "@leeoniya/ufuzzy";
import { prose } from "@selvage/corpus";
import fuzzysort from "fuzzysort";
import { matchSorter } from "match-sorter";
import { createFilter, createSearch, type SearchOptions } from "selvage";
import type { Result } from "../measure";
import { asRead } from "../row";
import { startTable } from "../table";
import { strip, UNICODE_WORDS } from "./search-peers";

const NAMES = 100_000;
const BEST = 50;
const LANGUAGES =
  "eng deu_1996 fra spa pol ces tur vie fin ita rus ukr ell_monotonic arb heb hin tha kor jpn cmn_hans".split(" ");

/** Each query finds something in every library. */
const QUERIES: Record<string, readonly string[]> = {
  "a rare word": ["asylum", "gewissen", "убежищ"],
  "a common start": ["de", "pr", "con"],
  "two words": ["human r", "de la"],
  "an accented word": ["liberté", "práv"],
  "a common letter": ["e", "a"],
  "an accented letter": ["é", "ő"],
  "a rare letter": ["щ", "権"],
};

/** fuzzysort has no notion of a typo, so it may find nothing for these. */
const TYPOS = ["asylmu", "gewisen", "убижище", "huamn rihgts"];

type Search = (query: string) => readonly unknown[];

/** The peers rank differently or not at all, so their results are not compared with Selvage's. */
export function* measureSearch(): Generator<Result> {
  const names = makeNames();
  yield* measureRanking(names);
  yield* measureItems(names);
  yield* measureFilter(names);
}

function* measureRanking(names: readonly string[]): Generator<Result> {
  const search = createSearch(names);
  const prepare = () => names.map((name) => fuzzysort.prepare(name));
  const targets = { "prepared targets": prepare(), "a snapshot": fuzzysort.snapshot(names) };
  const kinds = { ...QUERIES, "a typo": TYPOS };
  // Or the first row would pay for compiling, and for what the preparations left behind.
  for (const query of Array(4).fill(Object.values(kinds).flat()).flat()) {
    search(query, BEST);
    for (const list of Object.values(targets)) fuzzysort.go(query, list, { limit: BEST });
  }
  collectGarbage();
  for (const [kind, queries] of Object.entries(kinds)) {
    const time = (run: (query: string) => unknown): number => bestTime(() => queries.map(run)) / queries.length;
    const selvage: Search = (query) => search(query, BEST);
    searchAll(selvage, queries);
    yield {
      work: `createSearch, best ${BEST} of 100,000, ${kind}`,
      time: time(selvage),
      peers: Object.entries(targets).map(([name, list]) => ({
        name: `fuzzysort, ${name}`,
        time: time((query) => fuzzysort.go(query, list, { limit: BEST })),
        atLeast: Array.isArray(list) ? 1 : undefined,
      })),
    };
  }
  yield {
    work: "createSearch, prepare 100,000 names",
    time: bestTime(() => createSearch(names)),
    peers: [{ name: "fuzzysort.prepare", time: bestTime(prepare) }],
  };
}

/** Each row is the mean of all queries. The tags are the first words of other names. */
function* measureItems(names: readonly string[]): Generator<Result> {
  const items = names.map((name, i) => ({
    name,
    tags: [1, 2, 3].map((step) => asRead(names[(i + step * 1009) % NAMES]!.split(" ")[0]!)),
    visits: (i * 7919) % NAMES,
  }));
  type Item = (typeof items)[number];
  const queries = [...Object.values(QUERIES).flat(), ...TYPOS];
  function row(work: string, options: SearchOptions<Item>, texts: readonly string[]): Result {
    const search = createSearch(items, options);
    const selvage: Search = (query) => search(query, BEST);
    const targets = texts.map((text) => fuzzysort.prepare(text));
    const peer: Search = (query) => fuzzysort.go(query, targets, { limit: BEST });
    searchAll(selvage, queries);
    collectGarbage();
    const time = (run: Search): number => bestTime(() => queries.map(run)) / queries.length;
    const peers = [{ name: "fuzzysort, prepared targets", time: time(peer), atLeast: 1 }];
    return { work: `createSearch, best ${BEST} of 100,000, ${work}`, time: time(selvage), peers };
  }
  // fuzzysort does less here: it knows no popularity, and gets each name with its tags as one text.
  yield row("with a popularity", { fields: ["name"], popularity: (item) => item.visits }, names);
  const joined = items.map(({ name, tags }) => asRead([name, ...tags].join(" ")));
  yield row("with three tags each", { fields: ["name", "tags"] }, joined);
}

function* measureFilter(names: readonly string[]): Generator<Result> {
  const filter = createFilter(names);
  const stripped = names.map(strip);
  const fuzzy = new uFuzzy(UNICODE_WORDS);

  const selvage: Search = (query) => filter(query, BEST);
  const includesAll: Search = (query) => {
    const terms = strip(query).split(" ");
    const found: number[] = [];
    for (let i = 0; i < stripped.length; i++) if (hasAll(stripped[i]!, terms)) found.push(i);
    return found;
  };
  const includes: Search = (query) => includesAll(query).slice(0, BEST);
  const sorter: Search = (query) => matchSorter(names, query).slice(0, BEST);
  // It ranks only when it finds at most 1,000 items.
  const fuzzySearch: Search = (query) => {
    const [indexes, , order] = fuzzy.search(stripped, strip(query));
    return (order ?? indexes ?? []).slice(0, BEST);
  };

  for (const [kind, queries] of Object.entries(QUERIES)) {
    const time = (search: Search): number => bestTime(() => searchAll(search, queries)) / queries.length;
    yield {
      work: `createFilter, best ${BEST} of 100,000, ${kind}`,
      time: time(selvage),
      peers: [
        { name: "includes, stripped beforehand", time: time(includes), atLeast: 0.5 },
        { name: "match-sorter", time: time(sorter), atLeast: 20 },
        { name: "uFuzzy, stripped beforehand", time: time(fuzzySearch) },
      ],
    };
    yield {
      work: `createFilter, no limit, ${kind}`,
      time: time((query) => filter(query)),
      peers: [{ name: "includes, stripped beforehand", time: time(includesAll) }],
    };
  }
  yield {
    work: "createFilter, prepare 100,000 names",
    time: bestTime(() => createFilter(names)),
    peers: [{ name: "strip and lower-case", time: bestTime(() => names.map(strip)) }],
  };
}

export function printSearchMemory(): void {
  const used = (): number => {
    // Array buffers are freed one collection late.
    collectGarbage();
    collectGarbage();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };

  const names = makeNames();
  const print = startTable({ "memory kept for 100,000 names": 30, MB: 5 });
  const preparations = {
    createSearch: () => createSearch(names),
    createFilter: () => createFilter(names),
    "fuzzysort.prepare": () => names.map((name) => fuzzysort.prepare(name)),
    "stripped strings": () => names.map(strip),
  };
  const kept: unknown[] = [];
  for (const [name, prepare] of Object.entries(preparations)) {
    const before = used();
    kept.push(prepare());
    print(name, ((used() - before) / 1e6).toFixed(1));
  }
}

function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
}

function hasAll(name: string, terms: readonly string[]): boolean {
  for (let i = 0; i < terms.length; i++) if (!name.includes(terms[i]!)) return false;
  return true;
}

function searchAll(search: Search, queries: readonly string[]): void {
  for (const query of queries) {
    if (search(query).length === 0) throw new Error(`${search.name} finds nothing for "${query}"`);
  }
}

/** The best of at least two runs, in nanoseconds. The shared timer's 15 rounds would take match-sorter minutes. */
function bestTime(run: () => unknown): number {
  let best = Number.POSITIVE_INFINITY;
  // By the processor's time, so that on a busy machine the code is still run often enough to be compiled.
  const before = process.cpuUsage();
  for (let runs = 0; runs < 2 || process.cpuUsage(before).user < 250_000; runs++) {
    const start = performance.now();
    run();
    best = Math.min(best, performance.now() - start);
  }
  return best * 1e6;
}

/** One to three words of one language each, picked by a seeded generator. */
function makeNames(): string[] {
  const vocabularies = LANGUAGES.map((code) => prose(code).match(/(?:\p{L}\p{M}*){1,12}/gu)!);
  let seed = 1;
  const random = (below: number): number => {
    seed = (seed * 48_271) % 0x7fffffff;
    return seed % below;
  };
  return Array.from({ length: NAMES }, () => {
    const words = vocabularies[random(vocabularies.length)]!;
    const name = Array.from({ length: 1 + random(3) }, () => words[random(words.length)]).join(" ");
    return asRead(name[0]!.toUpperCase() + name.slice(1));
  });
}
