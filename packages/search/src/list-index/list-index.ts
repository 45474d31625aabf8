import { NOWHERE, TEXT_START, WORD_START } from "../filter/place";
import { ACCENTS_AS_TYPED, OTHER_ACCENTS, type Ranking } from "../filter/ranking";
import type { Query } from "../highlight/query";
import type { KeyCache } from "../keys/key-cache";
import { type Needle, spell } from "../lenient/needle";
import { KeyTable } from "./key-table";
import { Signatures } from "./signatures";

/** A needle, and the keys that are in its spelling. */
interface Lookup {
  readonly needle: Needle;
  readonly table: KeyTable;
}

/**
 * The filter's fast path: it finds the same places as `placeOf` with `lenient`, from keys that are folded once. A rare
 * word in 100,000 names takes 0.08 ms with it, and 110 ms without.
 */
export class ListIndex {
  private readonly caches: readonly KeyCache[];
  private readonly tables: readonly KeyTable[];
  private readonly signatures: Signatures;

  constructor(caches: readonly KeyCache[], texts: readonly string[]) {
    this.caches = caches;
    this.tables = caches.map((cache) => new KeyTable(cache, texts));
    this.signatures = new Signatures(this.tables, texts.length);
  }

  /** Calls `found`, in order, for each item that matches at a place that `ranking` still has room for. */
  search(query: Query, hasAccents: boolean, ranking: Ranking, found: (index: number, place: number) => void): void {
    const whole = this.pairWithTables(spell(this.caches, query.text));
    const terms = query.terms.map((term) => spell(this.caches, term));
    const pairedTerms = terms.map((spellings) => this.pairWithTables(spellings));
    const { accented } = this.tables[0]!;
    const candidates = this.signatures.candidates(terms);
    for (let word = 0; word < candidates.length; word++) {
      for (let bits = candidates[word]!; bits !== 0; bits &= bits - 1) {
        const index = word * 32 + 31 - Math.clz32(bits & -bits);
        const worst = ranking.worstPlace(hasAccents && accented[index] !== 1 ? OTHER_ACCENTS : ACCENTS_AS_TYPED);
        let place = this.placeAtStart(index, whole);
        if (place > TEXT_START && worst >= WORD_START) place = this.placeInside(index, pairedTerms);
        if (place <= worst) found(index, place);
      }
    }
  }

  private pairWithTables(spellings: readonly Needle[]): Lookup[] {
    return spellings.map((needle) => ({ needle, table: this.tables[this.caches.indexOf(needle.cache)]! }));
  }

  private placeAtStart(index: number, spellings: readonly Lookup[]): number {
    let best = NOWHERE;
    for (let i = 0; i < spellings.length; i++) {
      const { needle, table } = spellings[i]!;
      best = Math.min(best, table.placeAtStart(index, needle));
    }
    return best;
  }

  /** The place of the worst term, each in its best spelling. */
  private placeInside(index: number, terms: readonly (readonly Lookup[])[]): number {
    let worst = WORD_START;
    for (const spellings of terms) {
      let best = NOWHERE;
      for (let i = 0; i < spellings.length; i++) {
        const { needle, table } = spellings[i]!;
        best = Math.min(best, table.placeInside(index, needle));
      }
      if (best === NOWHERE) return NOWHERE;
      worst = Math.max(worst, best);
    }
    return worst;
  }
}
