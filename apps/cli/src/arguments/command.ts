export const Exit = { success: 0, noMatch: 1, wouldChange: 1, foundProblem: 1, error: 2 } as const;
export type Exit = (typeof Exit)[keyof typeof Exit];

export interface Option {
  /** Without one, the help leaves the option out. */
  readonly help?: string;
  /** What the help calls its value. Without one, the option is a flag. */
  readonly value?: string;
  /** "optional" is given only as `--name=value`, and "any" may look like an option. */
  readonly takes?: "optional" | "any";
  readonly short?: string;
}

export type Options = Readonly<Record<string, Option>>;

/** All that parsing, the help and `main` know of a command. */
export interface Command {
  readonly name: string;
  readonly operands: string;
  readonly summary: string;
  /** Options by name, under their headings in the help. */
  readonly groups: Readonly<Record<string, Options>>;
  readonly examples: readonly string[];
  readonly exits: string;
  run(given: Given): Promise<Exit>;
}

/** A parsed command line. */
export interface Given {
  readonly operands: readonly string[];
  has(option: string): boolean;
  /** The last value given. */
  value(option: string): string | undefined;
  values(option: string): readonly string[];
  /** Which of some options that override one another was given last, if any. */
  lastOf(options: readonly string[]): string | undefined;
  /** Which of some options that exclude one another was given, if any. */
  oneOf<Name extends string>(options: readonly Name[]): Name | undefined;
}

export const generalOptions: Options = {
  help: { short: "h", help: "show this help" },
  version: { short: "V", help: "show the versions of Selvage, ICU and Unicode" },
};
