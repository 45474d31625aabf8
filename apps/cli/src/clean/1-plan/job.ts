import { asksForBom } from "@selvage/encodings";
import { preamble } from "selvage";
import type { Given, Options } from "../../arguments/command";
import { chooseEncoding, chooseReading } from "../../arguments/reading";
import { Failure } from "../../failure";
import type { ReadOptions } from "../../input/decoder-setup";
import { chooseSteps, type Steps } from "./steps";

/** All that is to be done to a file. */
export interface Job extends Steps {
  readonly reading: ReadOptions;
  /** The encoding to write, or `SAME`. */
  readonly encoding: string;
  /** Who asked for it, if it is not the default. */
  readonly encodingBy: "--to" | "project" | undefined;
  readonly bom: boolean;
  readonly bestFit: boolean;
  /** A line end, or `AUTO`. Undefined leaves each line its own end. */
  readonly eol: string | undefined;
  /** The line end for a file that has none. */
  readonly firstEol?: string | undefined;
  /** Whether the last line has an end. Undefined leaves it as it is. */
  readonly finalNewline: boolean | undefined;
  readonly followsEditorConfig: boolean;
  /** True for `--write`, and for `--check` and `--diff`, which show what that would do. */
  readonly isRewrite: boolean;
  /** True for `--output`, which warns where a rewrite would be refused. */
  readonly warns: boolean;
  /** Rewrites a file even against its project's rules, or if that changes its structure or whitespace with a meaning. */
  readonly force: boolean;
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
  "best-fit": { help: "write an equal character for one that --to lacks" },
  bom: { help: "start with a byte order mark" },
  eol: { value: "lf|crlf|auto", help: "use this line end; auto is the file's commonest" },
  "final-newline": { help: "end the last line too, with the file's own line end" },
};

export async function chooseJob(given: Given, isRewrite: boolean): Promise<Job> {
  const reading = chooseReading(given);
  const encoding = chooseEncoding(given, "to", [SAME]) ?? (given.has("editorconfig") ? SAME : "utf-8");
  const bom = given.has("bom") || asksForBom(given.value("to") ?? encoding);
  if (bom && encoding !== SAME) requireBom(encoding);
  const eol = given.value("eol");
  if (eol !== undefined && !/^(?:lf|crlf|auto)$/i.test(eol)) {
    throw new Failure(`--eol "${eol}" is not a known line end`, "give lf, crlf or auto");
  }
  return {
    ...(await chooseSteps(given)),
    reading,
    encoding,
    encodingBy: given.has("to") ? "--to" : undefined,
    bom,
    bestFit: given.has("best-fit"),
    eol: eol && (LINE_ENDS.get(eol.toLowerCase()) ?? AUTO),
    finalNewline: given.has("final-newline") || undefined,
    followsEditorConfig: given.has("editorconfig"),
    isRewrite,
    warns: !isRewrite && (given.value("output") ?? "-") !== "-",
    force: given.has("force"),
  };
}

export function requireBom(encoding: string): void {
  if (preamble(encoding).length > 0) return;
  throw new Failure(`${encoding} has no BOM`, "leave out --bom, or pass --to utf-8");
}
