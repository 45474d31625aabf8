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
  /** Undefined leaves each line its own end. */
  readonly eol: string | undefined;
  readonly finalNewline: boolean;
}

export const SAME = "same";

export const formatOptions: Options = {
  to: { value: "ENCODING", help: 'default utf-8; "same" keeps the encoding and BOM' },
  bom: { help: "start with a byte order mark" },
  eol: { value: "lf|crlf", help: "use this line end (default: keep each as it is)" },
  "final-newline": { help: "end the last line too, with the file's own line end" },
};

export function chooseFormat(given: Given): Format {
  const encoding = chooseEncoding(given, "to", [SAME]) ?? "utf-8";
  const bom = given.has("bom") || asksForBom(given.value("to") ?? encoding);
  if (bom && encoding !== SAME) requireBom(encoding);
  const eol = given.value("eol")?.toLowerCase();
  if (eol !== undefined && eol !== "lf" && eol !== "crlf") {
    throw new Failure(`--eol "${given.value("eol")}" is not a known line end`, "give lf or crlf");
  }
  return {
    encoding,
    encodingIsGiven: given.has("to"),
    bom,
    eol: eol && (eol === "lf" ? "\n" : "\r\n"),
    finalNewline: given.has("final-newline"),
  };
}

export function requireBom(encoding: string): void {
  if (preamble(encoding).length > 0) return;
  throw new Failure(`${encoding} has no BOM`, "leave out --bom, or pass --to utf-8");
}
