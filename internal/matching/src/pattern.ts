/** A sequence, ready for a Knuth-Morris-Pratt search, which is linear whatever the text. The caller reads the text. */
export class Pattern {
  /** UTF-16 units or code points. */
  readonly units: readonly number[];
  /** For each number of matched units, how many still match when the first is given up. */
  private readonly fallbacks: number[] = [0, 0];

  constructor(units: readonly number[]) {
    this.units = units;
    for (let i = 1; i < units.length; i++) this.fallbacks.push(this.advance(this.fallbacks[i]!, units[i]!));
  }

  /** How many units match after `unit`, if `matched` did before it. */
  advance(matched: number, unit: number): number {
    const { units, fallbacks } = this;
    let count = matched === units.length ? fallbacks[matched]! : matched;
    while (count > 0 && units[count] !== unit) count = fallbacks[count]!;
    return units[count] === unit ? count + 1 : 0;
  }
}
