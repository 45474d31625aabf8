import { isWeight, makeWeight, Primary, primaryOf } from "../weights/weight";
import type { Cluster } from "./cluster";

/**
 * A weighed cluster in one number, for the fast paths.
 *
 * - Most clusters have one weight, and that is their summary.
 * - One with several weights, or with `prefixes`, has a partial summary: its first primary weight, with a negative
 *   minor id. That id equals no real one, and holds the low byte of the second primary weight.
 * - The rest are `Ignorable` or `Unknown`.
 */
export function summarise({ weights, prefixes, innerStarts, firstPrimary }: Cluster): number {
  if (innerStarts.length > 0) return Primary.Unknown;
  if (firstPrimary === Primary.Ignorable) return Primary.Ignorable;
  if (!isWeight(firstPrimary)) return Primary.Unknown;
  if (weights.length === 1 && prefixes.length === 0) return weights[0]!;
  const second = primaryOf(weights[1] ?? Primary.Unknown);
  const prefixesAgree = prefixes.every(
    (prefix) => prefix.weights.length === 1 || primaryOf(prefix.weights[1]!) === second,
  );
  return makeWeight(firstPrimary, -1 - (prefixesAgree ? second & 0xff : Primary.Unknown));
}

/** Whether a match that starts at a cluster with a partial `summary` may have `second` as its second primary weight. */
export function mayHaveSecond(summary: number, second: number): boolean {
  const byte = -1 - (summary >> 16);
  return byte === Primary.Unknown || byte === (second & 0xff);
}
