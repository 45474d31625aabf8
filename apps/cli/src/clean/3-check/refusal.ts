import { Failure } from "../../failure";

/** The reason not to rewrite a file, with advice to pass an option that suits that file only. */
export class Refusal extends Failure {
  constructor(
    readonly reason: string,
    advice: string,
  ) {
    super(`not rewritten, since ${reason}`, advice, { isForOneFile: true });
  }
}
