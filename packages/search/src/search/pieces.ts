import { WHITESPACE } from "../keys/fold";
import { plainCache } from "../keys/key-cache";
import { PieceReader } from "../keys/piece-reader";

export interface Piece {
  readonly start: number;
  readonly end: number;
  readonly accents: string;
}

/** The pieces of a text, without its whitespace. Their numbers are the same in every spelling, unlike offsets in a key. */
export function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [];
  const reader = new PieceReader(plainCache(), text);
  for (let piece = reader.next(); piece; piece = reader.next()) {
    if (piece !== WHITESPACE) pieces.push({ start: reader.start, end: reader.end, accents: piece.accents });
  }
  return pieces;
}
