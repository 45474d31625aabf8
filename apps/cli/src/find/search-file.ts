import type { ReadOptions } from "../input/decoder-setup";
import type { Block } from "../input/lines";
import type { Source } from "../input/source";
import { TextReader } from "../input/text-reader";
import { note } from "../output/stderr";
import { print, printAll } from "../output/stdout";
import { type Around, Context } from "./context";
import type { Listing } from "./listing";
import { countMatchingLines, matchingLines, otherLines } from "./matching-lines";
import type { Needle } from "./needle";

/** All that `find` was asked, apart from the files. */
export interface Search {
  readonly needle: Needle;
  readonly inverted: boolean;
  readonly output: "lines" | "json" | "count" | "names" | "other names" | "nothing";
  /** How many lines are selected in one file, at most. */
  readonly most: number;
  readonly around: Around;
  readonly reading: ReadOptions;
  readonly listing: Listing;
}

/** Prints what was asked about one file. Calls `onSelected` as soon as it knows of a selected line. */
export async function searchFile(source: Source, search: Search, onSelected: () => void): Promise<void> {
  const { file } = source;
  const { output, listing, most } = search;
  const reader = new TextReader(source, search.reading);
  if (output === "lines" || output === "json") return printLines(file, reader, search, onSelected);

  let count = 0;
  for await (const block of reader.blocks({ skipsNumbers: true })) {
    const matching = countMatchingLines(block, search.needle);
    count += search.inverted ? block.count - matching : matching;
    count = Math.min(count, most);
    if (count === most || (count > 0 && output !== "count")) break;
  }
  if (count > 0) onSelected();
  if (output === "count") await print(listing.count(file, count));
  else if (output === (count > 0 ? "names" : "other names")) await print(listing.file(file));
}

async function printLines(file: string, reader: TextReader, search: Search, onSelected: () => void): Promise<void> {
  const context = new Context(search.around);
  let left = search.most;
  for await (const block of reader.blocks()) {
    const selected = selectLines(block, search).slice(0, left);
    left -= selected.length;
    if (selected.length > 0) onSelected();
    if (reader.binary) {
      if (selected.length === 0) continue;
      return note(`${reader.source.name}: binary file matches; pass --from to read it as text`);
    }
    const shown = context.linesOf(block, selected);
    await printAll(search.output === "json" ? search.listing.json(file, shown) : search.listing.lines(file, shown));
    if (left === 0 && !context.wantsMore) return;
  }
}

function selectLines(block: Block, { needle, inverted }: Search): number[] {
  const matching = matchingLines(block, needle);
  return inverted ? otherLines(block, matching) : matching;
}
