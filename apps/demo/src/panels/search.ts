import { createSearch, isBlank, type SearchResult } from "selvage";
import { Form } from "../form";
import { literal, objectLiteral } from "../literal";
import { type Outcome, show } from "../outcome";
import { listPlaces, type Place } from "../search/places";
import { type Row, resultsCard } from "../search/results";
import { importLines } from "../snippet";
import { counted, figure } from "../wording";

/** For each choice of typos: the options that give it, and what it allows. */
const TYPOS = {
  "4": { options: { minTypoLength: 4 }, rule: "A word of four letters or more may have one typo." },
  "5": { options: {}, rule: "A word of five letters or more may have one typo." },
  none: { options: { typos: false }, rule: "No typos are allowed." },
};

const defaults = { query: "", locale: "", typos: "4" as keyof typeof TYPOS };
type Values = typeof defaults;

const examples: Record<string, Partial<Values>> = {
  "No accents": { query: "ile" },
  "No punctuation": { query: "cotediv" },
  "Any word order": { query: "korea sud" },
  Initials: { query: "uae" },
  "A typo": { query: "itly" },
  "German ö as oe": { query: "oesterr", locale: "de" },
  "Half-typed Korean": { query: "아르헨틴" },
  Hiragana: { query: "あめりか" },
  Arabic: { query: "ايران" },
};

const FIRST_ROWS = 6;
const MORE_ROWS = 30;
/** How many names the code has. */
const CODE_NAMES = 4;

type Search = (query: string) => SearchResult<Place>[];

export function connectSearch(panel: HTMLElement): void {
  const places = listPlaces();
  // A search prepares its list, so each is made once, and not at every key.
  const searches = new Map<string, Search>();

  const update = (values: Values, shown: number): void => {
    const options = optionsOf(values);
    const key = JSON.stringify(options);
    if (!searches.has(key)) searches.set(key, createSearch(places, { fields: ["name"], ...options }));
    const found = searches.get(key)!(values.query).map(({ item, ranges }) => ({ item, ranges: ranges[0]! }));
    const usual = lowerCaseSearch(places, values.query);
    show(
      panel,
      outcome(values, found, usual, shown, () => update(values, shown + MORE_ROWS)),
    );
  };
  new Form(panel, { defaults, examples, resetBy: "query", onChange: (values) => update(values, FIRST_ROWS) });
}

/** Only those that differ from the defaults. */
function optionsOf({ locale, typos }: Values): { locale?: string; typos?: boolean; minTypoLength?: number } {
  return { ...(locale && { locale }), ...TYPOS[typos].options };
}

/** The usual way. It has no offsets, so there is nothing to highlight. */
function lowerCaseSearch(places: Place[], query: string): Place[] {
  const sought = query.toLowerCase();
  return places.filter(({ name }) => name.toLowerCase().includes(sought));
}

function outcome(values: Values, found: Row[], usual: Place[], shown: number, onMore: () => void): Outcome {
  const usualSet = new Set(usual);
  const rows = found.map((row) => ({ ...row, isExtra: !usualSet.has(row.item) }));
  const usualRows = usual.map((item) => ({ item, ranges: [] }));
  return {
    verdict: verdict(values, rows, usual.length),
    cards: [
      resultsCard("filtered", "createSearch(names)", rows, shown, onMore),
      resultsCard("included", "toLowerCase().includes()", usualRows, shown, onMore),
    ],
    code: codeOf(values, found),
  };
}

function verdict({ query, typos }: Values, rows: Row[], usualCount: number): string {
  if (isBlank(query)) return `Type to search ${counted(rows.length, "name")}.`;
  if (rows.length === 0) return `No name matches. ${TYPOS[typos].rule} Try fewer letters.`;
  const missed = rows.filter(({ isExtra }) => isExtra).length;
  const found = `Selvage finds ${counted(rows.length, "name")}.`;
  if (missed === rows.length) return `${found} Lower-casing misses ${missed === 1 ? "it" : "all of them"}.`;
  if (missed > 0) return `${found} Lower-casing misses ${figure(missed)} of them.`;
  return `${found} Lower-casing finds ${usualCount === rows.length ? "the same" : figure(usualCount)}.`;
}

/** With only a few names, so that the code is short and still runs on its own. */
function codeOf(values: Values, found: Row[]): string {
  const names = [...new Set([...found.slice(0, CODE_NAMES - 1).map(({ item }) => item.name), "Nepal"])];
  const options = optionsOf(values);
  const results = createSearch(names, options)(values.query);
  const ranges = results[0]?.ranges[0]?.map((range) => objectLiteral(range));
  const code = [
    `const names = [${names.map(literal).join(", ")}];`,
    `const search = createSearch(names${Object.keys(options).length > 0 ? `, ${objectLiteral(options)}` : ""});`,
    `const results = search(${literal(values.query)});`,
    `results.map(({ item }) => item); // => [${results.map(({ item }) => literal(item)).join(", ")}]`,
    ...(ranges ? [`results[0].ranges[0]; // => [${ranges.join(", ")}]`] : []),
  ].join("\n");
  return [...importLines(["createSearch"], code), "", code].join("\n");
}
