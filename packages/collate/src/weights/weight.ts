// A weight is this package's form of a collation element, in one integer. The low 16 bits are an id for the primary
// weight: the base letter. The bits above are an id for the minor (secondary and tertiary) weights: accents and case.
// They are 0 where the text equals the samples of its primary weights (see `WeightTable`), as "s" does and "S" does
// not. At sensitivity "base" they are nearly always 0.
//
// Equal weights mean equal text, and different primary weights mean different text. Different minor weights alone do
// not, since their id stands for a whole cluster: "Ⅱ" equals "ⅠⅠ", yet they have different ids.

/** The primary ids with a fixed meaning. Learned ones are greater. An enum, since the build inlines those. */
export enum Primary {
  /** The tables cannot tell. Nothing follows from comparing it, even with itself. */
  Unknown,
  /** Stands for a cluster that has no weight at the chosen sensitivity, such as a soft hyphen. */
  Ignorable,
  /** Stands for a cluster that has minor weights only, such as an accent after a line break. */
  MinorOnly,
  /** Follows the last weight of a needle. */
  End,
}

/** What a comparison of weights returns in place of an offset. `Miss` is also the -1 that users get. */
export enum Outcome {
  Miss = -1,
  /** The weights cannot tell, and a slower path must decide. */
  Unsure = -2,
}

export function makeWeight(primary: number, minor: number): number {
  return primary | (minor << 16);
}

export function primaryOf(weight: number): number {
  return weight & 0xffff;
}

/** Whether a number is a learned weight or primary id. The fixed ids are not, nor is anything negative. */
export function isWeight(value: number): boolean {
  return value > Primary.End;
}
