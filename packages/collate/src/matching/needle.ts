import type { Reader } from "../clusters/reader";
import { Letter, letterOf } from "../weights/weight-table";

/** ICU gives one character at most 31 weights. */
const MOST_WEIGHTS_PER_UNIT = 31;

/** What is looked for, in the weights of one reader. */
export class Needle {
  readonly reader: Reader;
  readonly text: string;
  /** The weights, then `End`. */
  readonly weights: number[] = [];
  /** For each weight, the offset of the cluster that it begins, or -1 inside an expansion. */
  readonly offsets: number[] = [];
  /** How many weights there are. */
  readonly length: number;
  /** The first letter, `Stray` or `Unknown`; `Weightless` if the needle is to be matched ordinally. */
  readonly lead: number = Letter.Weightless;
  /** No match holds more solid clusters than this. */
  readonly reach: number;

  constructor(reader: Reader, text: string) {
    this.reader = reader;
    this.text = text;
    for (let at = 0; at < text.length; ) {
      const cluster = reader.read(text, at, text.length);
      if (this.lead === Letter.Weightless && cluster.weights.length > 0) {
        const isSurelyStray = cluster.lead === Letter.Stray && (cluster.isSolid || at === 0);
        this.lead = isSurelyStray ? Letter.Stray : letterOf(cluster.weights[0]!);
      }
      for (let i = 0; i < cluster.weights.length; i++) {
        this.weights.push(cluster.weights[i]!);
        this.offsets.push(i === 0 ? at : -1);
      }
      at += cluster.length;
    }
    this.length = this.weights.length;
    this.reach = MOST_WEIGHTS_PER_UNIT * text.length;
    this.weights.push(Letter.End);
    this.offsets.push(text.length);
    if (this.lead === Letter.Unknown && reader.judge.isIgnorable(text)) this.lead = Letter.Weightless;
  }
}
