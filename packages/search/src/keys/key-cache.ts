import { type Folded, fold, type Spelling } from "./fold";

const MOST_PIECES = 8192;
const LONGEST_PIECE = 12;

/** Folds pieces in one spelling, and remembers a limited number of them. */
export class KeyCache {
  readonly spelling: Spelling;
  private readonly units: (Folded | undefined)[] = new Array(0x10000);
  private readonly pieces = new Map<string, Folded>();

  constructor(spelling: Spelling) {
    this.spelling = spelling;
  }

  /** Folds a piece that is one UTF-16 unit long. */
  foldUnit(unit: number): Folded {
    this.units[unit] ??= fold(String.fromCharCode(unit), this.spelling);
    return this.units[unit];
  }

  foldPiece(piece: string): Folded {
    let folded = this.pieces.get(piece);
    if (folded === undefined) {
      folded = fold(piece, this.spelling);
      if (this.pieces.size === MOST_PIECES) this.pieces.clear();
      // A longer slice would keep its whole text in memory.
      if (piece.length <= LONGEST_PIECE) this.pieces.set(piece, folded);
    }
    return folded;
  }
}

let plain: KeyCache | undefined;

/** The cache that no locale changes. */
export function plainCache(): KeyCache {
  plain ??= new KeyCache([]);
  return plain;
}
