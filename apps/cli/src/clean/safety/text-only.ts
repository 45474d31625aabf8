import { Failure } from "../failure";
import type { Block } from "../input/lines";
import type { TextReader } from "../input/text-reader";
import { codePointLabel } from "../output/escape";

/** The C0 controls, less those from BEL to CR, SUB and ESC, which logs and DOS files have. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const ODD_CONTROLS = /[\0-\x06\x0e-\x19\x1c-\x1f]/g;

const HEAD = 4096;
/** Leaves room for tables whose fields are parted by a control. */
const MOST_ODD = 1 / 3;

/** The reader's blocks, refused if they look binary. Bytes can be valid in an encoding and still be no text. */
export async function* textOnly(reader: TextReader, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Block> {
  for await (const block of reader.blocks(chunks)) {
    const { text, first } = block;
    const { encoding = "utf-8", source } = reader.sniffed ?? {};
    // An array of small numbers is valid UTF-16 or UTF-32, so without a BOM one odd control is too many.
    const doubtful = (source === "content" && encoding !== "utf-8") || (first === 1 && isDense(text.slice(0, HEAD)));
    const at = doubtful ? text.search(ODD_CONTROLS) : text.indexOf("\0");
    if (at >= 0) {
      const line = block.locate((each) => each.includes(text[at]!));
      throw new Failure(
        `line ${line}: has ${codePointLabel(text.charCodeAt(at))}, so the file is taken as binary`,
        "leave it out, or redirect the output",
      );
    }
    yield block;
  }
}

function isDense(text: string): boolean {
  return (text.match(ODD_CONTROLS)?.length ?? 0) > text.length * MOST_ODD;
}
