import { encodingNamed } from "@selvage/encodings";
import type { DecodeError, Sniffed } from "selvage";
import { Failure } from "../failure";

const READ_EACH_PART = "pass --mixed to read each part in its own encoding";

/** Words a decoder's error. No advice may lose text, since the user may follow it with `--write`. */
export function decodeFailure(
  { encoding, reason }: DecodeError,
  offset: number,
  source: Sniffed["source"] | undefined,
  isMixed = false,
): Failure {
  if (reason === "mixed") return mixedFailure(offset);
  const problem = `byte ${offset}: ${reason === "truncated" ? "ends inside a character of" : "not valid"} ${encoding}`;
  const { family, codec } = encodingNamed(encoding);
  if (source === "given") {
    const advice = "leave out --from to have the encoding detected";
    return new Failure(problem, codec === "utf-8" && !isMixed ? `${advice}, or ${READ_EACH_PART}` : advice);
  }
  if (codec === "utf-8" && !isMixed) return new Failure(`${problem}, unlike other parts of the text`, READ_EACH_PART);
  if (reason === "truncated") return new Failure(problem, "get the whole file");
  const isCertain = family === "unicode" && codec !== "utf-8";
  return new Failure(problem, isCertain ? "fix the file there" : "name the real encoding with --from");
}

export function mixedFailure(offset: number): Failure {
  return new Failure(`byte ${offset}: part of the text is in another encoding`, READ_EACH_PART);
}
