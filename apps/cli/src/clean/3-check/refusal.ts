import { Failure } from "../../failure";

/** The reason not to rewrite a file, with advice that as a rule suits that file only. */
export class Refusal extends Failure {
  constructor(
    readonly reason: string,
    advice: string,
    { isForOneFile = true } = {},
  ) {
    super(`not rewritten, since ${reason}`, advice, { isForOneFile });
  }
}
