import { OutputError } from "./output/stdout";

/** An error that is already worded for the user: what went wrong, then what to do about it. */
export class Failure extends Error {
  /** The advice names an option that suits this file, and would harm others in the same run. */
  readonly isForOneFile: boolean;

  constructor(
    readonly problem: string,
    readonly advice: string,
    { isForOneFile = false } = {},
  ) {
    super(`${problem}; ${advice}`);
    this.isForOneFile = isForOneFile;
  }
}

/** Causes and advice for the system's errors, whose own messages name calls and temporary files. */
const systemErrors: Record<string, string> = {
  EACCES: "permission denied; check its mode and that of its folder",
  EBUSY: "another program has it open; close it there, and run the command again",
  EDQUOT: "the disk quota is used up; free some space",
  EFBIG: "the file size limit is reached; raise it (ulimit -f)",
  EISDIR: "is a folder; name the files in it",
  ELOOP: "its symbolic links form a loop; name the file itself",
  ENAMETOOLONG: "the name is too long; check it",
  ENOENT: "no such file; check the name",
  ENOSPC: "the disk is full; free some space",
  ENOTDIR: "part of the path is not a folder; check the name",
  EPERM: "the system does not permit it; check its owner and that of its folder",
  EROFS: "the file system is read-only; redirect the output to another one",
};

/** Any error as a cause and advice. */
export function explain(error: unknown): string {
  if (error instanceof OutputError) return `${error.message}: ${explain(error.cause)}`;
  if (!(error instanceof Error)) return String(error);
  return systemErrors[(error as NodeJS.ErrnoException).code ?? ""] ?? error.message;
}
