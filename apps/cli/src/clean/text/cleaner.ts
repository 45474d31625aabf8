import { type Block, Blocks, endsLine } from "../../input/lines";
import type { Step } from "../edits";
import { AUTO } from "../format";
import type { Job } from "../job";
import type { KeptWhitespace } from "../safety/kept-whitespace";
import { CellEditor } from "./cell-editor";
import { DeclarationUpdate, type Redeclares } from "./declaration";
import type { Editor, EditorSettings } from "./editor";
import type { Target } from "./labels";
import { LineEditor } from "./line-editor";
import { commonestLineEnd, LineEndTally } from "./line-ends";

/** What a `Cleaner` needs to know about its file. The encodings may show only after any amount of ASCII. */
export interface Surroundings {
  readonly file: string;
  /** The start of the text, for `--eol auto`. */
  readonly head: string;
  readonly target: () => Target;
  readonly redeclares: () => Redeclares;
  readonly watcher?: Watcher | undefined;
}

/** Looks on as a file is cleaned, and may stop that by throwing. */
export interface Watcher {
  readonly kept: KeptWhitespace | undefined;
  block(block: Block): void;
  /** Is told what a step has found in a line, before that line is passed to `line`. */
  step(finding: string): void;
  readonly line: EditorSettings["watch"];
  /** Is told of a change that belongs to no one line. */
  change(finding: string): void;
}

/** Turns the text of one file into its cleaned text, piece by piece. */
export class Cleaner {
  readonly #watcher: Watcher | undefined;
  readonly #settings: EditorSettings;
  readonly #finalNewline: boolean | undefined;
  readonly #declaration: DeclarationUpdate;
  readonly #blocks: Blocks;
  readonly #editor: Editor;
  readonly #lineEnds = new LineEndTally();
  #lastBlock: Block | undefined;
  #atStart = true;
  /** The line ends that are dropped if no more text follows. */
  #heldEnds = "";
  /** Whether the result so far stops short of a line end. */
  isLineOpen = false;

  constructor(job: Job, { file, head, target, redeclares, watcher }: Surroundings) {
    const { edits, format } = watcher?.kept?.keepsAll ? withoutWhitespaceEdits(job) : job;
    const { dropBlank, delimiter } = edits;
    const eol = format.eol === AUTO ? commonestLineEnd(head) : format.eol;
    const editsLines = edits.steps.length > 0 || dropBlank;
    const editsCells = delimiter !== undefined && (editsLines || eol !== undefined);
    const kept = editsCells ? undefined : watcher?.kept;
    const step = inTurn(edits.steps, target, kept, watcher);
    const onLineEnd = (): void => watcher?.change("line ends");

    this.#watcher = watcher;
    this.#settings = { step, dropBlank, eol, kept, watch: watcher?.line, onLineEnd };
    this.#finalNewline = format.finalNewline;
    this.#declaration = new DeclarationUpdate(file, target, redeclares);
    this.#blocks = new Blocks({ splitsLines: !editsLines && !editsCells });
    this.#editor = editsCells ? new CellEditor(delimiter, this.#settings) : new LineEditor(this.#settings);
  }

  /** Whether more than an unfinished line is kept back. */
  get isHolding(): boolean {
    return this.#declaration.isHolding || this.#editor.isHolding || this.#heldEnds !== "";
  }

  /** Whether the text that comes next would go through unchanged, so that it need not be shown at all. */
  get isIdle(): boolean {
    const { step, dropBlank, eol } = this.#settings;
    const changesNothing = !step && !dropBlank && eol === undefined && this.#finalNewline === undefined;
    return changesNothing && !this.#watcher && this.#lastBlock !== undefined && !this.#blocks.isHolding;
  }

  /** The line end for a line that has none. */
  get lineEnd(): string {
    return this.#settings.eol ?? this.#lineEnds.commonest;
  }

  write(text: string): string {
    // Tools that each add a BOM leave several.
    const kept = this.#atStart ? text.replace(/^\ufeff+/, "") : text;
    if (kept.length < text.length) this.#watcher?.change("repeated BOM");
    this.#atStart &&= kept === "";
    return this.#edit(this.#blocks.write(this.#declaration.write(kept)));
  }

  /** The rest, in pieces that `locate` can speak of. */
  *end(): Generator<string> {
    yield this.#edit(this.#blocks.write(this.#declaration.write("", { isLast: true })));
    yield this.#edit(this.#blocks.end()) + this.#release(this.#editor.end());
    if (this.#heldEnds !== "") this.#watcher?.change("final line end");
    if (!this.isLineOpen || !this.#finalNewline) return;
    this.#watcher?.change("no final line end");
    yield this.#release(this.lineEnd);
  }

  /** The number of the input's line that put a character into the last piece. */
  locate(character: string): number {
    return this.#lastBlock?.locate((line) => (this.#settings.step?.(line) ?? line).includes(character)) ?? 1;
  }

  #edit(block: Block | undefined): string {
    if (!block) return "";
    this.#lastBlock = block;
    this.#watcher?.block(block);
    this.#lineEnds.take(block);
    return this.#release(this.#editor.write(block));
  }

  #release(edited: string): string {
    const result = this.#finalNewline === false ? this.#holdFinalEnds(edited) : edited;
    if (result !== "") this.isLineOpen = !endsLine(result);
    return result;
  }

  #holdFinalEnds(text: string): string {
    let end = text.length;
    while (end > 0 && endsLine(text[end - 1]!)) end--;
    const ready = end > 0 ? this.#heldEnds + text.slice(0, end) : "";
    this.#heldEnds = (end > 0 ? "" : this.#heldEnds) + text.slice(end);
    return ready;
  }
}

function withoutWhitespaceEdits({ edits, format }: Job): Pick<Job, "edits" | "format"> {
  return {
    edits: { ...edits, steps: edits.steps.filter((step) => !step.trims), dropBlank: false },
    format: { ...format, eol: undefined, finalNewline: undefined },
  };
}

/** All of the steps as one, or undefined if there is none. */
function inTurn(
  steps: readonly Step[],
  target: () => Target,
  kept: KeptWhitespace | undefined,
  watcher: Watcher | undefined,
): EditorSettings["step"] {
  if (steps.length === 0) return undefined;
  return (original) => {
    let text = original;
    for (const { edit, trims, finding } of steps) {
      const result = edit(text, target);
      const edited = trims && kept ? kept.restore(text, result) : result;
      if (watcher && edited !== text) watcher.step(finding);
      text = edited;
    }
    return text;
  };
}
