import { encodingNamed } from "@selvage/encodings";
import type { DecodeError, Sniffed } from "selvage";
import { Failure } from "../failure";

const READ_EACH_PART = "pass --mixed to read each part in its own encoding";

/** Words a decoder's error. No advice may lose text, since the user may follow it with `--write`. */
export function decodeFailure(error: DecodeError, offset: number, source: Sniffed["source"] | undefined): Failure {
  const { encoding, reason } = error;
  const at = `byte ${offset}`;
  if (reason === "mixed") return mixedFailure(offset);
  if (source === "given") {
    const problem = reason === "truncated" ? `ends inside a character of ${encoding}` : `not valid ${encoding}`;
    return new Failure(`${at}: ${problem}`, "check --from, or leave it out to have the encoding detected");
  }
  if (encoding === "utf-8")
    return new Failure(`${at}: not valid utf-8, unlike other parts of the text`, READ_EACH_PART);
  if (reason === "truncated") return new Failure(`${at}: ends inside a character of ${encoding}`, "get the whole file");
  // --from cannot overrule a BOM.
  const isSure = source === "bom" || encodingNamed(encoding).unitWidth > 1;
  return new Failure(
    `${at}: not valid ${encoding}`,
    isSure ? "fix the file there" : "name the real encoding with --from",
  );
}

export function mixedFailure(offset: number): Failure {
  return new Failure(`byte ${offset}: the text goes on in another encoding`, READ_EACH_PART);
}
