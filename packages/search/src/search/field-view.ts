import { trimUnseen } from "../highlight/query";
import { type Accents, accentsOf, hasAccents } from "../keys/accents";
import { ACCENTED, INITIAL, LETTER, MAY_START, PIECE, SPACE, WORD_START } from "../list-index/flags";
import type { KeyTable } from "../list-index/key-table";
import { type Hit, INITIALS, TYPO } from "./hit";
import { unitInView } from "./letters";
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
  private writtenAccents: Accents | null = null;

  private table!: KeyTable;
  private keyStart = 0;
  private keyLength = 0;
  private view = 0;
  private text = "";
  private field = 0;
  private textInItem = 0;

  read(table: KeyTable, index: number, text: string, view: number, field: number, textInItem: number): void {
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
    this.writtenAccents = null;
    this.table = table;
    this.keyStart = start;
    this.keyLength = end - start;
    this.view = view;
    this.text = text;
    this.field = field;
    this.textInItem = textInItem;
  }

  startsWord(at: number): boolean {
    return (this.flagsAt(this.offsets[at]!) & WORD_START) !== 0;
  }

  /** Adds the hit for a match from `from` to `to` in the view to its word's list, unless no match may start there. */
  addHit(hits: readonly Hit[][], word: WordKey, kind: number, from: number, to: number): void {
    const start = this.offsets[from]!;
    if (!(this.flagsAt(start) & MAY_START)) return;
    if (!this.isCounted) this.count();
    const { pieces, letters, words, spaces, accents, keyLength } = this;
    const isInitials = kind === INITIALS;
    let end = this.offsets[to - 1]! + 1;
    // Initials take their last word whole.
    while (isInitials && !(this.flagsAt(end) & (SPACE | this.view))) end++;

    const startsWord = isInitials || this.startsWord(from);
    // "got" is not in "Big Otter".
    if (!startsWord && spaces[end] !== spaces[start]) return;
    const next = this.flagsAt(end);
    const endsWord = isInitials || ((next & WORD_START) !== 0 && !word.isUnfinished);

    let differences = 0;
    if (kind !== TYPO && word.accents.size > 0 && !this.hasAccents(word, from)) differences += 2;
    // People who type no accents may not be able to, so only a whole "resume" moves ahead of "résumé".
    if (startsWord && endsWord && accents[end]! - accents[start]! > word.accents.size) differences++;
    // "김인" is the start of "김인수", and only on the way to "김이나".
    if (!(next & (PIECE | SPACE))) differences += 2;
    // In a script without spaces every match ends at a word edge, but "山田" ends better in "山田 太郎" than in "山田川".
    else if (endsWord && (next & (LETTER | INITIAL)) === LETTER) differences++;
    if (word.dropsPunctuation || (!isInitials && end - start > to - from)) differences++;

    hits[word.word]!.push({
      kind,
      field: this.field,
      text: this.textInItem,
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
    });
  }

  /** The end of the field counts as a space. */
  private flagsAt(offset: number): number {
    return offset === this.keyLength ? SPACE | WORD_START : this.table.flags[this.keyStart + offset]!;
  }

  private count(): void {
    const { pieces, letters, words, spaces, accents } = this;
    for (let i = 0; i < this.keyLength; i++) {
      const flags = this.table.flags[this.keyStart + i]!;
      pieces[i + 1] = pieces[i]! + (flags & PIECE ? 1 : 0);
      letters[i + 1] = letters[i]! + (flags & LETTER ? 1 : 0);
      words[i + 1] = words[i]! + (flags & LETTER && flags & WORD_START ? 1 : 0);
      spaces[i + 1] = spaces[i]! + (flags & SPACE ? 1 : 0);
      accents[i + 1] = accents[i]! + (flags & ACCENTED ? 1 : 0);
    }
    this.isCounted = true;
  }

  private hasAccents({ accents }: WordKey, from: number): boolean {
    return hasAccents(accents, (at) => {
      const offset = this.offsets[from + at]!;
      if (!(this.flagsAt(offset) & ACCENTED)) return undefined;
      this.writtenAccents ??= accentsOf(trimUnseen(this.text), this.table.cache);
      return this.writtenAccents.get(offset);
    });
  }
}
