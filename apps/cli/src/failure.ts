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
