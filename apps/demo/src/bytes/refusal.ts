/** An error whose message is worded for the page. */
export class Refusal extends Error {
  /** The name of the field to correct. */
  readonly field: string | undefined;

  constructor(message: string, field?: string) {
    super(message);
    this.field = field;
  }
}
