import { encode } from "selvage";
import { figure } from "../wording";
import { parseHex } from "./hex";
import type { Typed } from "./messages";
import { Refusal } from "./refusal";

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
      `The file has ${figure(file.size)} bytes, and this page can read ${figure(MAX_BYTES)}. ` +
        "The command “selvage clean” reads a file of any size.",
    );
  }
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Refusal("That cannot be read: it is a folder, or has moved or changed. Choose the file again.");
  }
}
