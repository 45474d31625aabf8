import { unitAt } from "@selvage/strings";
import type { KeyCache } from "../keys/key-cache";
import { NO_KEY } from "../list-index/automaton";
import type { KeyTable } from "../list-index/key-table";
import { FieldView } from "./field-view";
import { type Hit, INITIALS, LETTERS, TYPO } from "./hit";
import { AFTER_SPACE, ANY_UNIT, INITIAL, REQUIRED, searchTable } from "./letters";
import { bestPlacement, type Placement } from "./placement";
import type { SearchQuery, SpelledWords, WordKey, WordKeys } from "./query";
import { typoEnds } from "./typos";

/** Matches queries with the items of one list. */
export class ItemMatcher {
  readonly tables: readonly KeyTable[];
  readonly items: number;
  readonly fields: number;
  private readonly texts: readonly string[];
  private readonly view = new FieldView();
  /** The hits in the current item, for each different word. */
  private hits: Hit[][] = [];

  /** Each item has `fields` texts in a row. */
  constructor(texts: readonly string[], fields: number, caches: readonly KeyCache[]) {
    this.tables = caches.map((cache) => searchTable(cache, texts));
    this.items = texts.length / fields;
    this.fields = fields;
    this.texts = texts;
  }

  /** The best way in which the item has every word, or null. */
  match(query: SearchQuery, item: number): Placement | null {
    const { fields } = this;
    const { offsets } = this.tables[0]!;
    // Each word needs a unit of its own. This also keeps a long query from costing its words for each short item.
    if (query.words.length > offsets[(item + 1) * fields]! - offsets[item * fields]!) return null;
    this.hits = query.counts.map(() => []);

    // An item that needs a worse kind of match ranks lower, so those are looked for only if the better ones fail.
    for (let kind = LETTERS; kind <= TYPO; kind++) {
      for (let field = 0; field < fields; field++) {
        for (const words of query.spellings) this.findHits(words, kind, item * fields + field);
      }
      if (this.hits.some((hits, word) => hits.length < query.counts[word]!)) continue;
      const placement = bestPlacement(query, this.hits, fields);
      if (placement) return placement;
    }
    return null;
  }

  private findHits({ spelling, loose, literal }: SpelledWords, kind: number, text: number): void {
    const table = this.tables[spelling]!;
    if (kind === LETTERS) {
      if (literal) this.findKeys(literal, kind, table, text, ANY_UNIT);
      this.findKeys(loose, kind, table, text, REQUIRED);
    } else if (kind === INITIALS) {
      this.findKeys(loose, kind, table, text, INITIAL);
      this.findKeys(loose, kind, table, text, AFTER_SPACE);
    } else {
      this.findTypos(loose.keys, table, text);
    }
  }

  private findKeys({ keys, automaton }: WordKeys, kind: number, table: KeyTable, text: number, flag: number): void {
    const { view } = this;
    view.read(table, text, this.texts[text]!, flag);
    for (let end = 1, state = 0; end <= view.length; end++) {
      state = automaton.advance(state, view.units[end - 1]!);
      for (let i = automaton.longestKey[state]!; i !== NO_KEY; i = automaton.nextKey[i]!) {
        const word = keys[i]!;
        if (kind === LETTERS || word.key.length > 1) this.add(word, kind, text, end - word.key.length, end);
      }
    }
  }

  private findTypos(keys: readonly WordKey[], table: KeyTable, text: number): void {
    const { view } = this;
    view.read(table, text, this.texts[text]!, REQUIRED);
    for (const word of keys) {
      if (!word.allowsTypo) continue;
      const first = unitAt(word.key, 0);
      for (let start = 0; start < view.length; start++) {
        if (view.units[start] !== first || !view.startsWord(start)) continue;
        for (const end of typoEnds(word.key, view.units, start, view.length)) this.add(word, TYPO, text, start, end);
      }
    }
  }

  private add(word: WordKey, kind: number, text: number, start: number, end: number): void {
    const hit = this.view.hit(word, kind, text % this.fields, start, end);
    if (hit) this.hits[word.word]!.push(hit);
  }
}
