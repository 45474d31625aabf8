/** An error that is already worded for the user: what went wrong, then what to do about it. */
export class Failure extends Error {
  constructor(problem: string, advice: string) {
    super(`${problem}; ${advice}`);
  }
}
