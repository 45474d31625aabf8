import { type Block, Blocks, endsLine, withoutLeadingBoms } from "../../input/lines";
import { AUTO, type Job } from "../1-plan/job";
import type { Checks } from "../3-check/checks";
import type { Target } from "../4-write/encoder";
import { CellEditor } from "./cell-editor";
import type { Declaration } from "./declaration";
import type { KeptWhitespace } from "./kept-whitespace";
import { LineEditor, type LineRules } from "./line-editor";
import { commonestLineEnd, LineEnds } from "./line-ends";

interface Options {
  /** The start of the text, by which `--eol auto` goes. */
  readonly head: string;
  readonly target: () => Target;
  readonly declaration: Declaration;
  readonly kept?: KeptWhitespace | undefined;
  readonly checks?: Checks | undefined;
}

/** Edits the text of one file, piece by piece: its declaration, then its lines or cells, then its last line end. */
export class Editor {
  /** What was changed, each with the first line that had it, if it belongs to a line. */
  readonly findings = new Map<string, number | undefined>();
  /** Whether the result so far stops short of a line end. */
  isLineOpen = false;
  readonly #job: Job;
  readonly #rules: LineRules;
  readonly #blocks: Blocks;
  readonly #lines: LineEditor | CellEditor;
  readonly #lineEnds = new LineEnds();
  #lastBlock: Block | undefined;
  #atStart = true;
  /** The line ends that are dropped if no more text follows. */
  #heldEnds = "";

  constructor(
    job: Job,
    private readonly options: Options,
  ) {
    this.#job = options.kept?.keepsAll ? withoutWhitespaceEdits(job) : job;
    const { steps, dropBlank, delimiter } = this.#job;
    const eol = this.#job.eol === AUTO ? commonestLineEnd(options.head) : this.#job.eol;
    const editsLines = steps.length > 0 || dropBlank;
    const editsCells = delimiter !== undefined && (editsLines || eol !== undefined);
    this.#rules = {
      edit: steps.length > 0 ? (text, line) => this.#runSteps(text, line) : undefined,
      dropBlank,
      eol,
      kept: editsCells ? undefined : options.kept,
      checks: options.checks,
      found: (finding, line) => this.#found(finding, line),
    };
    this.#blocks = new Blocks({ splitsLines: !editsLines && !editsCells });
    this.#lines = editsCells ? new CellEditor(delimiter, this.#rules) : new LineEditor(this.#rules);
  }

  /** Whether more than an unfinished line is kept back. */
  get isHolding(): boolean {
    return this.options.declaration.isHolding || this.#lines.isHolding || this.#heldEnds !== "";
  }

  /** The line end for a line that has none. */
  get lineEnd(): string {
    return this.#rules.eol ?? this.#lineEnds.commonest(this.#job.firstEol);
  }

  write(piece: string, isLast: boolean): string {
    const text = this.#atStart ? withoutLeadingBoms(piece) : piece;
    if (text.length < piece.length) this.#found("repeated BOM");
    this.#atStart &&= text === "";

    const block = this.#blocks.write(this.options.declaration.write(text, isLast), isLast);
    if (block) {
      this.#lastBlock = block;
      this.options.checks?.onBlock(block);
      this.#lineEnds.take(block);
    }
    return this.#endLastLine(this.#lines.write(block, isLast), isLast);
  }

  /** The number of the input's line that put a character into the last piece. */
  locate(character: string): number {
    return this.#lastBlock?.locate((line) => this.#runSteps(line, 0).includes(character)) ?? 1;
  }

  #runSteps(original: string, line: number): string {
    const { kept } = this.#rules;
    let text = original;
    for (const { edit, trims, finding } of this.#job.steps) {
      const result = edit(text, this.options.target);
      const edited = trims && kept ? kept.restore(text, result) : result;
      if (edited !== text) this.#found(finding, line);
      text = edited;
    }
    return text;
  }

  #endLastLine(edited: string, isLast: boolean): string {
    const { finalNewline } = this.#job;
    const text = finalNewline === false ? this.#holdFinalEnds(edited) : edited;
    if (text !== "") this.isLineOpen = !endsLine(text);
    if (isLast && this.#heldEnds !== "") this.#found("final line end");
    if (!isLast || !finalNewline || !this.isLineOpen) return text;
    this.#found("no final line end");
    this.isLineOpen = false;
    return text + this.lineEnd;
  }

  #holdFinalEnds(text: string): string {
    let end = text.length;
    while (end > 0 && endsLine(text[end - 1]!)) end--;
    const ready = end > 0 ? this.#heldEnds + text.slice(0, end) : "";
    this.#heldEnds = (end > 0 ? "" : this.#heldEnds) + text.slice(end);
    return ready;
  }

  #found(finding: string, line?: number): void {
    if (!this.findings.has(finding)) this.findings.set(finding, line);
  }
}

function withoutWhitespaceEdits(job: Job): Job {
  const steps = job.steps.filter((step) => !step.trims);
  return { ...job, steps, dropBlank: false, eol: undefined, finalNewline: undefined };
}
