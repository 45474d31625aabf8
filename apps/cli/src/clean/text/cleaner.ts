import { type Block, Blocks, endsLine } from "../../input/lines";
import type { Job } from "../job";
import { CellEditor } from "./cell-editor";
import { DeclarationUpdate } from "./declaration";
import type { Editor, EditorSettings } from "./editor";
import type { Target } from "./labels";
import { LineEditor } from "./line-editor";
import { LineEndTally } from "./line-ends";

/** What a `Cleaner` needs to know about its file. The encodings may show only after any amount of ASCII. */
export interface Surroundings {
  readonly file: string;
  readonly target: () => Target;
  readonly redeclares: () => boolean | undefined;
  readonly watcher?: Watcher | undefined;
}

/** Looks on as a file is cleaned, and may stop that by throwing. */
export interface Watcher {
  block(block: Block): void;
  readonly line?: EditorSettings["watch"];
}

/** Turns the text of one file into its cleaned text, piece by piece. */
export class Cleaner {
  readonly #job: Job;
  readonly #watcher: Watcher | undefined;
  readonly #step: EditorSettings["step"];
  readonly #declaration: DeclarationUpdate;
  readonly #blocks: Blocks;
  readonly #editor: Editor;
  readonly #lineEnds = new LineEndTally();
  #lastBlock: Block | undefined;
  #atStart = true;
  /** Whether the result so far stops short of a line end. */
  isLineOpen = false;

  constructor(job: Job, { file, target, redeclares, watcher }: Surroundings) {
    const { step, dropBlank, delimiter } = job.edits;
    this.#job = job;
    this.#watcher = watcher;
    this.#step = step && ((text) => step(text, target().encoding));
    this.#declaration = new DeclarationUpdate(file, target, redeclares);
    const settings = { step: this.#step, dropBlank, eol: job.format.eol, watch: watcher?.line };
    const editsLines = step !== undefined || dropBlank;
    const editsCells = delimiter !== undefined && (editsLines || job.format.eol !== undefined);
    this.#blocks = new Blocks({ splitsLines: !editsLines && !editsCells });
    this.#editor = editsCells ? new CellEditor(delimiter, settings) : new LineEditor(settings);
  }

  /** Whether more than an unfinished line is kept back. */
  get isHolding(): boolean {
    return this.#declaration.isHolding || this.#editor.isHolding;
  }

  /** Whether the text that comes next would go through unchanged, so that it need not be shown at all. */
  get isIdle(): boolean {
    const { step, dropBlank } = this.#job.edits;
    const { eol, finalNewline } = this.#job.format;
    const changesNothing = !step && !dropBlank && eol === undefined && !finalNewline && !this.#watcher;
    return changesNothing && this.#lastBlock !== undefined && !this.#blocks.isHolding;
  }

  /** The line end for a line that has none. */
  get lineEnd(): string {
    return this.#job.format.eol ?? this.#lineEnds.commonest;
  }

  write(text: string): string {
    // Tools that each add a BOM leave several.
    const kept = this.#atStart ? text.replace(/^\ufeff+/, "") : text;
    this.#atStart &&= kept === "";
    return this.#edit(this.#blocks.write(this.#declaration.write(kept)));
  }

  /** The rest, in pieces that `locate` can speak of. */
  *end(): Generator<string> {
    yield this.#edit(this.#blocks.write(this.#declaration.write("", { isLast: true })));
    yield this.#edit(this.#blocks.end()) + this.#note(this.#editor.end());
    if (this.isLineOpen && this.#job.format.finalNewline) yield this.#note(this.lineEnd);
  }

  /** The number of the input's line that put a character into the last piece. */
  locate(character: string): number {
    return this.#lastBlock?.locate((line) => (this.#step?.(line) ?? line).includes(character)) ?? 1;
  }

  #edit(block: Block | undefined): string {
    if (!block) return "";
    this.#lastBlock = block;
    this.#watcher?.block(block);
    this.#lineEnds.take(block);
    return this.#note(this.#editor.write(block));
  }

  #note(result: string): string {
    if (result !== "") this.isLineOpen = !endsLine(result);
    return result;
  }
}
