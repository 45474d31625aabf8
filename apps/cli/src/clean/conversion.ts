import { createEncoder, EncodeError, type Encoder, type Sniffed } from "selvage";
import { Failure } from "../failure";
import { endsLine } from "../input/lines";
import type { TextReader } from "../input/text-reader";
import { codePointLabel } from "../output/escape";
import { ByteTable } from "./fast/byte-table";
import { AUTO, requireBom, SAME } from "./format";
import type { Job } from "./job";
import { HEAD_LENGTH } from "./safety/file-kind";
import { Cleaner, type Watcher } from "./text/cleaner";
import type { Redeclares } from "./text/declaration";
import type { Target } from "./text/labels";

/** Ways to look on as one file is converted. */
export interface Observers {
  /** Is given the start of the text. */
  readonly watch?: ((head: string) => Watcher) | undefined;
  /** Gets the file's bytes as they are read. */
  readonly onBytes?: ((bytes: Uint8Array) => void) | undefined;
  /** Gets each piece of text and what became of it. `isAligned` is false while the result lags behind. */
  readonly onText?: ((before: string, after: string, state: { isAligned: boolean }) => void) | undefined;
}

/** In UTF-16 units. Comparing two pieces takes the square of the number of lines that differ. */
const OBSERVED_PIECE = 256;

/** Turns one input, or several in turn, into one stream of cleaned bytes. */
export class Conversion {
  /** The first input's, which settles the encoding of them all. */
  readonly #job: Job;
  readonly #escape: ((text: string) => string) | undefined;
  /** The first input's encoding, once it is known. */
  #original: Sniffed | undefined;
  #encoder: Encoder | undefined;
  #table: ByteTable | undefined;
  #hasStarted = false;
  /** The last input that gave any text. */
  #previous: Cleaner | undefined;

  constructor(job: Job, escapeText?: (text: string) => string) {
    this.#job = job;
    this.#escape = escapeText;
  }

  /** A chunk may overwrite the one before. */
  async *convert(reader: TextReader, job: Job, { watch, onBytes, onText }: Observers = {}): AsyncGenerator<Uint8Array> {
    let cleaner: Cleaner | undefined;
    const start = (head: string): Cleaner =>
      new Cleaner(job, {
        file: reader.file,
        head,
        target: () => this.target(reader),
        redeclares: () => this.#redeclares(reader),
        watcher: watch?.(head),
      });
    const mayBypass = this.#job.format.encoding === "utf-8" && !this.#escape && !onText;
    const bypass = (bytes: Uint8Array, from: string): Uint8Array | undefined =>
      mayBypass && cleaner?.isIdle ? this.#tableFor(from).toUtf8(bytes) : undefined;

    const texts = reader.texts(onBytes, bypass);
    for await (const text of watch || job.format.eol === AUTO ? withWholeHead(texts) : texts) {
      if (reader.binary) throw binaryFailure();
      if (typeof text !== "string") {
        cleaner!.isLineOpen = !endsLine(String.fromCharCode(text.at(-1) ?? 0));
        yield text;
        continue;
      }
      cleaner ??= start(text);
      const cleaned = onText ? observed(cleaner, text, onText) : cleaner.write(text);
      if (cleaned !== "") yield this.#encode(cleaned, reader, cleaner);
    }
    cleaner ??= start("");
    for (const cleaned of cleaner.end()) {
      onText?.("", cleaned, { isAligned: false });
      if (cleaned !== "") yield this.#encode(cleaned, reader, cleaner);
    }
    // Even an empty text has its BOM.
    const rest = (this.#encoder ?? this.#encoderFor(reader)).end();
    this.#encoder = undefined;
    if (rest.length > 0) yield rest;
  }

  /** Asked each time: the input's own encoding may show only after any amount of ASCII. */
  target(reader: TextReader): Target {
    const { format } = this.#job;
    if (format.encoding !== SAME) return format;
    this.#original ??= reader.sniffed;
    const encoding = this.#original?.encoding ?? "utf-8";
    if (format.bom) requireBom(encoding);
    return { encoding, bom: format.bom || this.#original?.source === "bom" };
  }

  /** A declaration follows a change of encoding, and an encoding that was asked for by name. */
  #redeclares(reader: TextReader): Redeclares {
    const { encoding, encodingIsGiven } = this.#job.format;
    if (encoding !== SAME && (encodingIsGiven || (this.#job.reading.mixed && !reader.isValidUtf8))) return "all";
    if (!reader.sniffed) return encoding === SAME && !this.#original ? "none" : undefined;
    if (reader.sniffed.encoding !== this.target(reader).encoding) return "all";
    return encoding === SAME ? "none" : reader.isAscii ? "false for ASCII" : "false";
  }

  #encode(cleaned: string, reader: TextReader, cleaner: Cleaner): Uint8Array {
    // As sed does, keep a file's first line from running on from an unfinished last one.
    const text = this.#previous !== cleaner && this.#previous?.isLineOpen ? this.#previous.lineEnd + cleaned : cleaned;
    const encoder = this.#encoderFor(reader);
    try {
      const bytes = encoder.write(this.#escape?.(text) ?? text);
      this.#previous = cleaner;
      return bytes;
    } catch (error) {
      this.#encoder = undefined;
      if (!(error instanceof EncodeError)) throw error;
      const { character, encoding } = error;
      throw new Failure(
        `line ${cleaner.locate(character)}: ${encoding} has no "${character}" (${codePointLabel(character.codePointAt(0)!)})`,
        this.#job.edits.transliterates ? "pass --to utf-8" : "pass --transliterate, or --to utf-8",
        { isForOneFile: !this.#job.edits.transliterates },
      );
    }
  }

  #tableFor(encoding: string): ByteTable {
    this.#table ??= new ByteTable(encoding);
    return this.#table;
  }

  #encoderFor(reader: TextReader): Encoder {
    const { encoding, bom } = this.target(reader);
    if (this.#encoder?.encoding !== encoding)
      this.#encoder = createEncoder(encoding, { bom: bom && !this.#hasStarted });
    this.#hasStarted = true;
    return this.#encoder;
  }
}

export function binaryFailure(): Failure {
  return new Failure("is binary", "leave it out, or pass --skip-binary");
}

/** Joins the first pieces, so that a file is judged by the same text however that arrives. */
async function* withWholeHead(texts: AsyncIterable<string | Uint8Array>): AsyncGenerator<string | Uint8Array> {
  let head: string | undefined = "";
  for await (const text of texts) {
    if (head === undefined) {
      yield text;
      continue;
    }
    head += text;
    if (head.length < HEAD_LENGTH) continue;
    yield head;
    head = undefined;
  }
  if (head !== undefined) yield head;
}

function observed(cleaner: Cleaner, text: string, onText: NonNullable<Observers["onText"]>): string {
  let result = "";
  for (let start = 0; start < text.length; ) {
    const lf = text.indexOf("\n", start + OBSERVED_PIECE);
    const before = text.slice(start, lf < 0 ? text.length : lf + 1);
    const after = cleaner.write(before);
    onText(before, after, { isAligned: !cleaner.isHolding });
    result += after;
    start += before.length;
  }
  return result;
}
