import { encodingNamed } from "@selvage/encodings";
import type { DecodeError } from "selvage";
import { Failure } from "../failure";
import { isMixableLegacy, type ReadOptions } from "./decoder-setup";

const READ_EACH_PART = "pass --mixed to read each part in its own encoding";
const OR_FORCE = "or --force with --from if you know that all of it is in that one";

/** Words a decoder's error. No advice may lose text, since the user may follow it with `--write`. */
export function decodeFailure(
  { encoding, reason, offset }: Pick<DecodeError, "encoding" | "reason" | "offset">,
  givenBy: ReadOptions["encodingBy"],
  isMixed: boolean,
): Failure {
  if (reason === "mixed")
    return new Failure(`byte ${offset}: part of the text is in another encoding`, `${READ_EACH_PART}, ${OR_FORCE}`);
  const problem = `byte ${offset}: ${reason === "truncated" ? "ends inside a character of" : "not valid"} ${encoding}`;
  const { family, codec } = encodingNamed(encoding);
  const mayBeMixed = !isMixed && (codec === "utf-8" || isMixableLegacy(encoding));
  if (givenBy) {
    const advice =
      givenBy === "--from"
        ? "leave out --from to have the encoding detected"
        : `correct its working-tree-encoding in ${givenBy}`;
    return new Failure(problem, mayBeMixed ? `${advice}, or ${READ_EACH_PART}` : advice);
  }
  if (codec === "utf-8" && !isMixed) {
    return new Failure(`${problem}, unlike other parts of the text`, `${READ_EACH_PART}, ${OR_FORCE}`);
  }
  if (reason === "truncated") return new Failure(problem, "get the whole file");
  if (family === "unicode" && codec !== "utf-8") return new Failure(problem, "fix the file there");
  const advice = `name the real encoding with --from${mayBeMixed ? `, or ${READ_EACH_PART}` : ""}`;
  return new Failure(problem, advice, { isForOneFile: true });
}
