import type { KeyCache } from "../keys/key-cache";
import type { KeyTable } from "../list-index/key-table";
import { FieldView } from "./field-view";
import { firstText, type ItemTexts } from "./fields";
import { type Hit, LETTERS, TYPO } from "./hit";
import { searchTable } from "./letters";
import { bestPlacement, type Placement } from "./placement";
import type { SearchQuery } from "./query";

/** Matches queries with the items of one list. */
export class ItemMatcher {
  readonly items: ItemTexts;
  readonly tables: readonly KeyTable[];
  private readonly view = new FieldView();

  constructor(items: ItemTexts, caches: readonly KeyCache[]) {
    this.items = items;
    this.tables = caches.map((cache) => searchTable(cache, items.texts));
  }

  /** The best way in which the item has every word, or null. */
  match(query: SearchQuery, item: number): Placement | null {
    const { items, tables, view } = this;
    const { fields, texts } = items;
    const first = firstText(items, item);
    const { offsets } = tables[0]!;
    // Each word needs a unit of its own. This also keeps a long query from costing its words for each short item.
    if (query.words.length > offsets[firstText(items, item + 1)]! - offsets[first]!) return null;
    const hitsByWord = query.counts.map((): Hit[] => []);

    // An item that needs a worse kind of match ranks lower, so those are looked for only if the better ones fail.
    for (let kind = LETTERS; kind <= TYPO; kind++) {
      for (let field = 0, text = first; field < fields; field++) {
        for (const end = firstText(items, item, field + 1); text < end; text++) {
          for (const lookup of query.lookups[kind]!) {
            view.read(tables[lookup.spelling]!, text, texts[text]!, lookup.way.view, field, text - first);
            lookup.way.find(lookup, view, hitsByWord);
          }
        }
      }
      if (hitsByWord.some((hits, word) => hits.length < query.counts[word]!)) continue;
      const placement = bestPlacement(query, hitsByWord, fields);
      if (placement) return placement;
    }
    return null;
  }
}
