// The fast path of weighing: most readings of a long sample are hopeless, and a few of its words show that.
import { dataCosts } from "./data-cost";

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

/** Many pages give the same text, which is weighed once. */
export const weighAll: Weigh = (readings) => {
  const costsByText = new Map<string, number[]>();
  return readings.map(({ text, priors, extra }) => {
    const costs = costsByText.get(text) ?? dataCosts(text);
    costsByText.set(text, costs);
    return Math.min(...costs.map((bits, language) => bits + priors[language]!)) + extra;
  });
};

/** Gives the contenders their cost, and the others an estimate that puts them behind all of those. */
export const weighContenders: Weigh = (readings) => {
  const scale = Math.floor(Math.max(...readings.map(({ text }) => text.length)) / TRIAL_LENGTH);
  const words = readings.map(({ text }) => text.split("\n"));
  // In an encoding such as UTF-16, the words are not the same ones.
  if (scale <= 2 || words.some(({ length }) => length !== words[0]!.length)) return weighAll(readings);

  const trials = weighAll(
    readings.map((reading, i) => ({ ...reading, text: shorten(words[i]!, scale), extra: reading.extra / scale })),
  );
  const least = Math.min(...trials);
  const contenders = readings.filter((_, i) => trials[i]! - least < HOPELESS_BITS);
  const costs = weighAll(contenders);
  const worst = Math.max(...costs);
  return readings.map((reading, i) => costs[contenders.indexOf(reading)] ?? worst + (trials[i]! - least) * scale);
};

/** One part in `scale` of the words: some of them, or their starts if they are few and long, as in Japanese. */
function shorten(words: readonly string[], scale: number): string {
  const step = Math.max(1, Math.min(scale, Math.floor(words.length / FEWEST_TRIAL_WORDS)));
  const some = words.filter((_, i) => i % step === 0);
  return some.map((word) => word.slice(0, Math.ceil((word.length * step) / scale))).join("\n");
}
