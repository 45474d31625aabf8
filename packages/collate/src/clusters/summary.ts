import { makeWeight, Primary, primaryOf } from "../weights/weight";
import type { Cluster } from "./cluster";

/**
 * A weighed cluster in one number, for the fast paths. Most clusters have one weight, and that is their summary.
 * One with several, or with parts, has a partial summary: its first primary weight, and a negative minor id that
 * equals no real one and holds a byte of the second primary weight. The rest are `Ignorable` or `Unknown`.
 */
export function summarise({ weights, parts, starts, firstPrimary }: Cluster): number {
  if (starts.length > 0) return Primary.Unknown;
  if (firstPrimary === Primary.Ignorable) return Primary.Ignorable;
  if (firstPrimary <= Primary.MinorOnly) return Primary.Unknown;
  if (weights.length === 1 && parts.length === 0) return weights[0]!;
  const second = primaryOf(weights[1] ?? Primary.Unknown);
  const partsAgree = parts.every((part) => part.weights.length === 1 || primaryOf(part.weights[1]!) === second);
  return makeWeight(firstPrimary, -1 - (partsAgree ? second & 0xff : Primary.Unknown));
}

/** Whether a match that starts at a cluster with a partial `summary` may have `second` as its second primary weight. */
export function mayHaveSecond(summary: number, second: number): boolean {
  const byte = -1 - (summary >> 16);
  return byte === Primary.Unknown || byte === (second & 0xff);
}
