import { asksForBom } from "@selvage/encodings";
import { preamble } from "selvage";
import type { Given, Options } from "../arguments/command";
import { chooseEncoding } from "../arguments/reading";
import { Failure } from "../failure";

/** How the cleaned text is written. */
export interface Format {
  /** An encoding's name, or `SAME`. */
  readonly encoding: string;
  /** Whether `--to` gave it. */
  readonly encodingIsGiven: boolean;
  readonly bom: boolean;
  /** A line end, or `AUTO`. Undefined leaves each line its own end. */
  readonly eol: string | undefined;
  /** Whether the last line has an end. Undefined leaves it as it is. */
  readonly finalNewline: boolean | undefined;
}

export const SAME = "same";
/** The line end that a file uses most. */
export const AUTO = "auto";

export const LINE_ENDS: ReadonlyMap<unknown, string> = new Map([
  ["lf", "\n"],
  ["crlf", "\r\n"],
  ["cr", "\r"],
]);

export const formatOptions: Options = {
  to: { value: "ENCODING", help: 'default utf-8; "same" keeps the encoding and BOM' },
  bom: { help: "start with a byte order mark" },
  eol: { value: "lf|crlf|auto", help: "use this line end; auto is the file's commonest" },
  "final-newline": { help: "end the last line too, with the file's own line end" },
};

export function chooseFormat(given: Given): Format {
  const encoding = chooseEncoding(given, "to", [SAME]) ?? (given.has("editorconfig") ? SAME : "utf-8");
  const bom = given.has("bom") || asksForBom(given.value("to") ?? encoding);
  if (bom && encoding !== SAME) requireBom(encoding);
  const eol = given.value("eol");
  if (eol !== undefined && !/^(?:lf|crlf|auto)$/i.test(eol)) {
    throw new Failure(`--eol "${eol}" is not a known line end`, "give lf, crlf or auto");
  }
  return {
    encoding,
    encodingIsGiven: given.has("to"),
    bom,
    eol: eol && (LINE_ENDS.get(eol.toLowerCase()) ?? AUTO),
    finalNewline: given.has("final-newline") || undefined,
  };
}

export function requireBom(encoding: string): void {
  if (preamble(encoding).length > 0) return;
  throw new Failure(`${encoding} has no BOM`, "leave out --bom, or pass --to utf-8");
}
