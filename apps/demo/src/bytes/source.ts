import { encode, removeWhitespace } from "selvage";
import { quoted } from "../literal";
import { figure } from "../wording";
import type { Typed } from "./messages";

/** Its message is worded for the page. */
export class Refusal extends Error {}

/** The text is held whole, twice over, and engines refuse a string of much more than 500 million units. */
const MAX_BYTES = 250_000_000;

export async function bytesOf(source: File | Typed): Promise<Uint8Array> {
  if (source instanceof File) return readFile(source);
  const { text, encoding, bom } = source;
  return encoding === "hex" ? parseHex(text) : encode(text, encoding, { bom });
}

async function readFile(file: File): Promise<Uint8Array> {
  if (file.size > MAX_BYTES) {
    throw new Refusal(
      `The file has ${figure(file.size)} bytes, and this page holds ${figure(MAX_BYTES)}. ` +
        "The command line’s “selvage clean” streams a file of any size.",
    );
  }
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Refusal("That cannot be read: it is a folder, or has moved or changed. Choose the file again.");
  }
}

function parseHex(text: string): Uint8Array {
  const digits = removeWhitespace(text);
  const [stray] = digits.match(/[^0-9a-fA-F]/u) ?? [];
  if (stray) throw new Refusal(`${quoted(stray)} is not a hex digit. Write each byte as two, such as EF BB BF.`);
  if (digits.length % 2) throw new Refusal("The last byte has only one hex digit. Add another.");
  return Uint8Array.from(digits.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}
