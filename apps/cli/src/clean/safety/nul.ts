import type { Failure } from "../../failure";
import type { Block } from "../../input/lines";
import { refusal } from "./refusal";

/** A NUL may be a stray one, or the start of data that follows some text. Only the user can tell. */
export function nulRefusal(block: Block): Failure | undefined {
  const at = block.text.indexOf("\0");
  if (at < 0) return undefined;
  return refusal(
    `line ${block.first + block.indexAt(at)} has U+0000 and may be binary data`,
    "leave the file out, or pass --mixed if UTF-16 starts there, or --force if it is a stray character",
  );
}
