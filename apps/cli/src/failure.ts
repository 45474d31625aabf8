/** An error that is already worded for the user: what went wrong, then what to do about it. */
export class Failure extends Error {
  constructor(
    readonly problem: string,
    readonly advice: string,
  ) {
    super(`${problem}; ${advice}`);
  }
}
