/** One piece of work, done by Selvage and by its peers on the same inputs. */
export interface Row<Input = unknown> {
  readonly work: string;
  /** Several different inputs, made at run time, so that the engine cannot fold a call away. */
  readonly inputs: (scale: number) => readonly Input[];
  /** Whether `inputs(10)` makes each input ten times as large. */
  readonly grows?: boolean;
  readonly selvage: (input: Input) => unknown;
  readonly peers: readonly Peer<Input>[];
}

export interface Peer<Input> {
  readonly name: string;
  /** Must give what Selvage gives, unless this is a floor. */
  readonly run: (input: Input) => unknown;
  /** The least ratio of its time to Selvage's that the project promises. */
  readonly atLeast?: number;
  /** Set where it does not do the work, but shows what no implementation can avoid. */
  readonly isFloor?: boolean;
}

/** Lets rows with different inputs stand in one list. */
export function row<Input>(description: Row<Input>): Row {
  return description as Row;
}

/** `text` as it is after reading a file: flat, and one byte a character where that will do. */
export function asRead(text: string): string {
  return JSON.parse(JSON.stringify(text));
}
