import { EncodeError, encode, preamble, type Sniffed } from "selvage";
import type { Given, Options } from "../arguments/command";
import { chooseEncoding } from "../arguments/reading";
import { Failure } from "../failure";
import type { Block } from "../input/lines";
import type { ReadOptions, TextReader } from "../input/text-reader";
import { codePointLabel } from "../output/escape";
import type { Edit } from "./edits";

export interface Job {
  readonly reading: ReadOptions;
  readonly edit: Edit;
  readonly format: Format;
}

interface Format {
  /** An encoding's name, or `SAME`. */
  readonly encoding: string;
  readonly bom: boolean;
  /** Undefined leaves each line its own end. */
  readonly eol: string | undefined;
}

const SAME = "same";

export const formatOptions: Options = {
  to: { value: "ENCODING", help: 'default utf-8; "same" keeps the encoding and BOM' },
  bom: { help: "start with a byte order mark" },
  eol: { value: "lf|crlf", help: "end lines so (default: each as it was)" },
};

export function chooseFormat(given: Given): Format {
  const encoding = chooseEncoding(given, "to", [SAME]) ?? "utf-8";
  const bom = given.has("bom");
  if (bom && encoding !== SAME) requireBom(encoding);
  const eol = given.value("eol")?.toLowerCase();
  if (eol !== undefined && eol !== "lf" && eol !== "crlf") {
    throw new Failure(`--eol "${given.value("eol")}" is not a known line end`, "give lf or crlf");
  }
  return { encoding, bom, eol: eol && (eol === "lf" ? "\n" : "\r\n") };
}

function requireBom(encoding: string): void {
  if (preamble(encoding).length > 0) return;
  throw new Failure(`${encoding} has no BOM`, "leave out --bom, or pass --to utf-8");
}

/** Turns one input, or several in turn, into one stream of cleaned bytes. */
export class Conversion {
  readonly #job: Job;
  readonly #escape: ((text: string) => string) | undefined;
  /** The first input's encoding, once it is known. */
  #original: Sniffed | undefined;
  #started = false;
  /** Whether the output so far stops short of a line end. */
  #lineOpen = false;
  #lastEnding = "\n";

  constructor(job: Job, escapeText?: (text: string) => string) {
    this.#job = job;
    this.#escape = escapeText;
  }

  /** Cleans `blocks`, which come from `reader`. */
  async *convert(reader: TextReader, blocks: AsyncIterable<Block> = reader.blocks()): AsyncGenerator<Uint8Array> {
    // As sed does, keep a file's first line from running on from an unfinished last one.
    let separator = this.#lineOpen ? (this.#job.format.eol ?? this.#lastEnding) : "";
    for await (const block of blocks) {
      if (reader.binary) throw new Failure("is binary", "leave it out, or name its encoding with --from if it is text");
      const text = editBlock(block, this.#job);
      if (text === "") continue;
      yield this.#encode(separator + text, reader, block);
      separator = "";
      this.#lineOpen = !text.endsWith("\n") && !text.endsWith("\r");
      this.#lastEnding = block.ending(0) || this.#lastEnding;
    }
    // Even an empty text has its BOM.
    yield this.#encode("", reader);
  }

  #encode(text: string, reader: TextReader, source?: Block): Uint8Array {
    const { encoding, bom } = this.#target(reader);
    try {
      const bytes = encode(this.#escape?.(text) ?? text, encoding, { bom: bom && !this.#started });
      this.#started = true;
      return bytes;
    } catch (error) {
      if (!(error instanceof EncodeError) || !source) throw error;
      const { character } = error;
      const line = source.locate((each) => this.#job.edit(each)?.includes(character));
      throw new Failure(
        `line ${line}: ${encoding} has no "${character}" (${codePointLabel(character.codePointAt(0)!)})`,
        "pass --ascii, or --to utf-8",
      );
    }
  }

  /** Asked for each block: the input's own encoding may show only after any amount of ASCII. */
  #target(reader: TextReader): { encoding: string; bom: boolean } {
    const { format } = this.#job;
    if (format.encoding !== SAME) return format;
    this.#original ??= reader.sniffed;
    const encoding = this.#original?.encoding ?? "utf-8";
    if (format.bom) requireBom(encoding);
    return { encoding, bom: format.bom || this.#original?.source === "bom" };
  }
}

function editBlock(block: Block, { edit, format }: Job): string {
  let text = "";
  for (let index = 0; index < block.count; index++) {
    const edited = edit(block.line(index));
    if (edited === undefined) continue;
    const ending = block.ending(index);
    text += edited + (ending && (format.eol ?? ending));
  }
  return text;
}
