import { findInvisibles } from "selvage/invisibles";
import { fixMojibake } from "selvage/repair";
import { isSourceCode } from "../files/names";
import { type Block, endsLine } from "../input/lines";
import { codePointLabel } from "../output/escape";
import { typographyIn } from "./typography";

/** Lines and columns count from 1, and a column is one code point. */
export type Finding = { line: number; column: number } & (
  | { kind: "invisible"; codePoint: string; name: string; needed?: true; allowed?: true }
  | { kind: "mojibake"; text: string; repaired: string }
);

export interface Totals {
  lines: number;
  lineEndings: { lf: number; crlf: number; cr: number };
  finalLineEnding: boolean;
  tabs: number;
  invisible: number;
  mojibakeLines: number;
}

const NOT_PLAIN_ASCII = /[^\t -~]/;
/** How many code points of a line a finding quotes. */
const EXCERPT = 40;

/** Goes through the lines of one file. Findings are handed on and only counted, since there may be millions. */
export class Survey {
  readonly totals: Totals = {
    lines: 0,
    lineEndings: { lf: 0, crlf: 0, cr: 0 },
    finalLineEnding: false,
    tabs: 0,
    invisible: 0,
    mojibakeLines: 0,
  };

  #isCode: boolean | undefined;

  constructor(
    private readonly file: string,
    private readonly isAllowed: (codePoint: number) => boolean,
  ) {}

  *take(block: Block): Generator<Finding> {
    this.#isCode ??= isSourceCode(this.file, block.text);
    const { totals } = this;
    // Most blocks have none, and one search of a block is quicker than one of each line.
    const hasInvisibles = !findInvisibles(block.text).next().done;
    for (let at = block.text.indexOf("\t"); at >= 0; at = block.text.indexOf("\t", at + 1)) totals.tabs++;
    block.countEndings(totals.lineEndings);
    totals.finalLineEnding = endsLine(block.text);
    for (let index = 0; index < block.count; index++) {
      totals.lines++;
      const text = block.line(index);
      if (!NOT_PLAIN_ASCII.test(text)) continue;
      const repaired = fixMojibake(text);
      if (repaired !== text) {
        totals.mojibakeLines++;
        yield mojibake(totals.lines, text, repaired);
      }
      if (hasInvisibles) yield* this.#invisibles(totals.lines, text);
    }
  }

  *#invisibles(line: number, text: string): Generator<Finding> {
    let column = 1;
    let offset = 0;
    let isTypography: ((offset: number) => boolean) | undefined;
    for (const { start, codePoint, name, needed } of findInvisibles(text)) {
      for (; offset < start; column++) offset += text.codePointAt(offset)! > 0xffff ? 2 : 1;
      this.totals.invisible++;
      isTypography ??= typographyIn(text, this.#isCode!);
      const allowed = this.isAllowed(codePoint) || isTypography(start);
      const marks = { ...(needed && { needed }), ...(allowed && { allowed }) };
      yield { line, column, kind: "invisible", codePoint: codePointLabel(codePoint), name, ...marks };
    }
  }
}

/** Points at the first character that the repair changes, and quotes both texts from the start of its word. */
function mojibake(line: number, text: string, repaired: string): Finding {
  let offset = 0;
  let column = 1;
  let word = 0;
  for (const char of text) {
    if (!repaired.startsWith(char, offset)) break;
    offset += char.length;
    column++;
    if (!/[\p{L}\p{M}]/u.test(char) || offset - word > EXCERPT / 2) word = offset;
  }
  return { line, column, kind: "mojibake", text: excerpt(text, word), repaired: excerpt(repaired, word) };
}

function excerpt(text: string, start: number): string {
  const chars = Array.from(text.slice(start, start + 2 * EXCERPT + 1));
  return chars.length > EXCERPT ? `${chars.slice(0, EXCERPT).join("")}...` : chars.join("");
}
