// The fast path of weighing: most readings of a long sample are hopeless, and a few of its words show that.
import { dataCost } from "./data-cost";

/** What an encoding makes of the sample: words, each after a line feed. `extra` is added to their cost. */
export interface Unweighed {
  encoding: string;
  text: string;
  priors: readonly number[];
  extra: number;
}

/** The cost of each reading, in bits. */
export type Weigh = (readings: readonly Unweighed[]) => number[];

/** About so many characters of each reading are weighed first, in at least so many words. */
const TRIAL_LENGTH = 200;
const FEWEST_TRIAL_WORDS = 4;
/** A reading that is so many bits behind on those is not weighed further. */
const HOPELESS_BITS = 80;

export const weighAll: Weigh = (readings) => readings.map(({ text, priors, extra }) => dataCost(text, priors) + extra);

/** Gives the contenders their cost, and the others an estimate that puts them behind all of those. */
export const weighContenders: Weigh = (readings) => {
  const step = Math.floor(Math.max(...readings.map(({ text }) => text.length)) / TRIAL_LENGTH);
  const words = readings.map(({ text }) => text.split("\n"));
  // In an encoding such as UTF-16, the words are not the same ones.
  const canSample =
    step > 2 && words.every(({ length }) => length === words[0]!.length && length >= step * FEWEST_TRIAL_WORDS);
  if (!canSample) return weighAll(readings);

  const trials = weighAll(
    readings.map((reading, i) => {
      const text = words[i]!.filter((_, index) => index % step === 0).join("\n");
      return { ...reading, text, extra: reading.extra / step };
    }),
  );
  const least = Math.min(...trials);
  const costs = readings.map((reading, i) => (trials[i]! - least < HOPELESS_BITS ? weighAll([reading])[0] : undefined));
  const worst = Math.max(...costs.map((cost) => cost ?? -Infinity));
  return costs.map((cost, i) => cost ?? worst + (trials[i]! - least) * step);
};
