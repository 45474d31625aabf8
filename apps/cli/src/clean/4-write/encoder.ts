import { createEncoder, EncodeError, type Encoder, type Sniffed } from "selvage";
import { Failure } from "../../failure";
import type { TextReader } from "../../input/text-reader";
import { codePointLabel, escapeContent } from "../../output/escape";
import { type Job, requireBom, SAME } from "../1-plan/job";
import type { Editor } from "../2-edit/editor";
import { canEncode } from "../2-edit/transliterate";

/** How a text is written. */
export interface Target {
  readonly encoding: string;
  readonly bom: boolean;
  /** Set while it is to be the file's own encoding, which has not yet shown. */
  readonly isPending?: boolean;
}

/** Turns the cleaned text of one file, or of several in turn, into one stream of bytes. The first sets its encoding. */
export class OutputEncoder {
  /** The first file's encoding, once it is known. */
  #original: Sniffed | undefined;
  #encoder: Encoder | undefined;
  #hasStarted = false;
  /** The editor of the last file that gave any text. */
  #previous: Editor | undefined;

  constructor(
    private readonly job: Job,
    private readonly isForTerminal = false,
  ) {}

  /** Asked each time: a file's own encoding may show only after any amount of ASCII. */
  targetFor(reader: TextReader): Target {
    if (this.job.encoding !== SAME) return this.job;
    this.#original ??= reader.sniffed;
    const encoding = this.#original?.encoding ?? "utf-8";
    if (this.job.bom) requireBom(encoding);
    return { encoding, bom: this.job.bom || this.#original?.source === "bom", isPending: !this.#original };
  }

  write(cleaned: string, reader: TextReader, editor: Editor, isLast: boolean): Uint8Array {
    // Even an empty text has its BOM.
    if (cleaned === "" && !isLast) return new Uint8Array(0);
    const { encoding, bom, isPending } = this.targetFor(reader);
    // An encoder that may yet be replaced must not hold a letter back for its accent.
    const options = { bom: bom && !this.#hasStarted, bestFit: this.job.bestFit && !isPending };
    const encoder = this.#encoder?.encoding === encoding ? this.#encoder : createEncoder(encoding, options);
    this.#hasStarted = true;
    this.#encoder = undefined;
    // As sed does, keep a file's first line from running on from an unfinished last one.
    const runsOn = cleaned !== "" && this.#previous !== editor && this.#previous?.isLineOpen;
    const text = runsOn ? this.#previous!.lineEnd + cleaned : cleaned;
    try {
      const shown = this.isForTerminal ? escapeContent(text) : text;
      const bytes = isLast ? encoder.end(shown) : encoder.write(shown);
      if (cleaned !== "") this.#previous = editor;
      if (!isLast) this.#encoder = encoder;
      return bytes;
    } catch (error) {
      throw error instanceof EncodeError ? this.#lacks(error, editor.locate(error.character)) : error;
    }
  }

  #lacks({ character, encoding }: EncodeError, line: number): Failure {
    const problem = `line ${line}: ${encoding} has no "${character}" (${codePointLabel(character.codePointAt(0)!)})`;
    if (this.job.transliterates) return new Failure(problem, "pass --to utf-8");
    // A mark may have a twin together with its letter.
    const mayFit = !this.job.bestFit && (/\p{M}/u.test(character) || canEncode(character, encoding, true));
    const advice = `pass ${mayFit ? "--best-fit or " : ""}--transliterate, or --to utf-8`;
    return new Failure(problem, advice, { isForOneFile: true });
  }
}
