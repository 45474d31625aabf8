import { ACCENTED, type KeyTable, MAY_START, PIECE, SPACE } from "../list-index/key-table";
import { type Hit, INITIALS, TYPO } from "./hit";
import { INITIAL, LETTER, unitInView, WORD_START } from "./letters";
import { type Piece, piecesOf } from "./pieces";
import type { WordKey } from "./query";

/**
 * One view of one field, such as its letters without punctuation, or its initials. It turns a match in the view into a
 * `Hit`. One object reads field after field, so that its arrays are made once.
 */
export class FieldView {
  /** Only the first `length` of these are in use. */
  readonly units: number[] = [];
  length = 0;
  /** Where each of those lies in the key. */
  private readonly offsets: number[] = [];
  // For each offset in the key, how many of these come before it. They are counted at the field's first match.
  private readonly pieces = [0];
  private readonly letters = [0];
  private readonly words = [0];
  private readonly spaces = [0];
  private readonly accents = [0];
  private isCounted = false;
  private textPieces: Piece[] | null = null;

  private flags: Uint16Array = new Uint16Array(0);
  private keyStart = 0;
  private keyLength = 0;
  private view = 0;
  private text = "";

  read(table: KeyTable, index: number, text: string, view: number): void {
    const { units, flags } = table;
    const start = table.offsets[index]!;
    const end = table.offsets[index + 1]!;
    let length = 0;
    for (let at = start; at < end; at++) {
      if (!(flags[at]! & view)) continue;
      this.units[length] = unitInView(units[at]!, flags[at]!, view);
      this.offsets[length++] = at - start;
    }
    this.length = length;
    this.isCounted = false;
    this.textPieces = null;
    this.flags = flags;
    this.keyStart = start;
    this.keyLength = end - start;
    this.view = view;
    this.text = text;
  }

  startsWord(at: number): boolean {
    return (this.flagsAt(this.offsets[at]!) & WORD_START) !== 0;
  }

  /** The hit for a match of `word` from `from` to `to` in the view, or null if no match may start there. */
  hit(word: WordKey, kind: number, field: number, from: number, to: number): Hit | null {
    const start = this.offsets[from]!;
    if (!(this.flagsAt(start) & MAY_START)) return null;
    if (!this.isCounted) this.count();
    const { pieces, letters, words, spaces, accents, keyLength } = this;
    const isInitials = kind === INITIALS;
    let end = this.offsets[to - 1]! + 1;
    // Initials take their last word whole.
    while (isInitials && !(this.flagsAt(end) & (SPACE | this.view))) end++;

    const startsWord = isInitials || this.startsWord(from);
    // "got" is not in "Big Otter".
    if (!startsWord && spaces[end] !== spaces[start]) return null;
    const next = this.flagsAt(end);
    const endsWord = isInitials || (next & WORD_START) !== 0;

    let differences = 0;
    if (kind !== TYPO && !this.hasAccents(word, from)) differences += 2;
    // People who type no accents may not be able to, so only a whole "resume" moves ahead of "résumé".
    if (startsWord && endsWord && accents[end]! - accents[start]! > word.accents.length) differences++;
    // "김인" is the start of "김인수", and only on the way to "김이나".
    if (!(next & (PIECE | SPACE))) differences += 2;
    // In a script without spaces every match ends at a word edge, but "山田" ends better in "山田 太郎" than in "山田川".
    else if (endsWord && (next & (LETTER | INITIAL)) === LETTER) differences++;
    if (word.dropsPunctuation || (!isInitials && end - start > to - from)) differences++;

    return {
      kind,
      field,
      start: pieces[start + 1]! - 1,
      end: pieces[end]!,
      marked: isInitials ? this.offsets.slice(from, to).map((offset) => pieces[offset + 1]! - 1) : null,
      firstWord: words[start]! + (startsWord ? 1 : 0),
      lastWord: words[end]!,
      startsWord,
      endsWord,
      startsField: letters[start] === 0,
      letters: letters[end]! - letters[start]!,
      fieldLetters: letters[keyLength]!,
      fieldPieces: pieces[keyLength]!,
      lacksEdge: word.dropsEdge,
      differences,
    };
  }

  /** The end of the field counts as a space. */
  private flagsAt(offset: number): number {
    return offset === this.keyLength ? SPACE | WORD_START : this.flags[this.keyStart + offset]!;
  }

  private count(): void {
    const { pieces, letters, words, spaces, accents } = this;
    for (let i = 0; i < this.keyLength; i++) {
      const flags = this.flags[this.keyStart + i]!;
      pieces[i + 1] = pieces[i]! + (flags & PIECE ? 1 : 0);
      letters[i + 1] = letters[i]! + (flags & LETTER ? 1 : 0);
      words[i + 1] = words[i]! + (flags & LETTER && flags & WORD_START ? 1 : 0);
      spaces[i + 1] = spaces[i]! + (flags & SPACE ? 1 : 0);
      accents[i + 1] = accents[i]! + (flags & ACCENTED ? 1 : 0);
    }
    this.isCounted = true;
  }

  /** Whether each accent that was typed is on the same letter of the text. */
  private hasAccents({ accents }: WordKey, from: number): boolean {
    for (const [at, typed] of accents) {
      const offset = this.offsets[from + at]!;
      if (!(this.flagsAt(offset) & ACCENTED)) return false;
      this.textPieces ??= piecesOf(this.text);
      const written = this.textPieces[this.pieces[offset]!]!.accents;
      for (const accent of typed) if (!written.includes(accent)) return false;
    }
    return true;
  }
}
