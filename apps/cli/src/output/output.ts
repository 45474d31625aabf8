import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { Failure } from "../failure";
import { STDIN } from "../input/source";
import { isSameFile, replaceFile } from "./replace-file";
import { note } from "./stderr";
import { OutputError, print, toTerminal } from "./stdout";

/** Where results go: standard output, or the file of `--output`. */
export interface Output {
  readonly write: (data: string | Uint8Array) => Promise<void>;
  readonly isTerminal: boolean;
  /** Throws if the output would take the place of this input. */
  spare(input: string): void;
}

/** Does `work`, which says whether it succeeded. Only then is a `file` written, so an error leaves it as it was. */
export async function withOutput(
  file: string | undefined,
  work: (output: Output) => Promise<boolean>,
): Promise<boolean> {
  if (file === undefined || file === "-") return work({ write: print, isTerminal: toTerminal, spare(): void {} });
  const fail = (error: unknown): never => {
    throw error instanceof OutputError ? error : new OutputError(error, file);
  };
  try {
    const old = statSync(file, { throwIfNoEntry: false });
    if (old && !old.isFile()) throw new Failure("is not a regular file", "name a file with --output");
    const id = old && statSync(file, { bigint: true });
    const spare = (input: string): void => {
      if (id && isSameFile(id, idOf(input))) throw new Failure("is also the output", "leave it out, or use --write");
    };
    const isWritten = await replaceFile(file, old, (write) =>
      work({ write: (data) => write(data).catch(fail), isTerminal: false, spare }),
    );
    if (!isWritten) note(`${file}: not written, because of the errors above`);
    return isWritten;
  } catch (error) {
    return fail(error);
  }
}

function idOf(input: string): BigIntStats {
  return input === STDIN ? fstatSync(0, { bigint: true }) : statSync(input, { bigint: true });
}
