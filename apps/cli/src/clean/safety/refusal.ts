import { Failure } from "../../failure";

/** The reason not to rewrite a file, with advice to pass an option that suits that file only. */
export function refusal(reason: string, advice: string): Failure {
  return new Failure(`not rewritten, since ${reason}`, advice, { isForOneFile: true });
}
