import { wrongType } from "@selvage/arguments";
import { toBytes } from "@selvage/bytes";
import { type Bytes, createSampler, detectBom, encodingName, type Label } from "@selvage/encoding";
import { type Reading, readingsOf } from "./guess/readings";
import { faultIn, isMixed, provenEncodings } from "./guess/validity";
import { languagesOf } from "./locale";

/** So many bits halve a reading's chance. At 1 the model is too sure, since it takes each word as new evidence. */
const BITS_PER_HALVING = 1.5;

/**
 * What the caller knows about the bytes.
 *
 * @example
 * ```js
 * const bytes = new Uint8Array([0x70, 0xe8, 0x72, 0x65]);
 * guessEncoding(bytes, { locale: "fr" }); // => "windows-1252"
 * guessEncoding(bytes, { candidates: ["koi8-r", 1250] }); // => "windows-1250"
 * ```
 */
export interface GuessOptions {
  /** The language to expect, as a BCP 47 tag. It settles doubt, and clear evidence overrules it. */
  locale?: string | undefined;
  /** The only encodings to choose from. */
  candidates?: readonly Label[] | undefined;
}

/**
 * One way to read some bytes.
 *
 * @example
 * ```js
 * rankEncodings(encode("Zoë", "utf-8")); // => [{ encoding: "utf-8", confidence: 1 }]
 * ```
 */
export interface EncodingGuess {
  /** A name that `decode` takes. */
  encoding: string;
  /** The estimated chance, from 0 to 1, that of all the readings this is the right one. */
  confidence: number;
}

/**
 * Names the likeliest encoding of some bytes, from all of them. It fits `decode`'s `fallback`.
 *
 * The encoding reads all of the bytes without error, with two exceptions. A sample may end in the middle of a character.
 * And without `candidates`, input that is clearly UTF-8 in part is `"utf-8"`, so that `decode` reports the other part.
 *
 * @returns A name that `decode` takes. Plain ASCII is `"utf-8"`.
 * @throws {DecodeError} If none of the `candidates` reads the bytes. It is the first one's error.
 * @throws {UnknownEncodingError} If a candidate is not a known encoding.
 * @throws {RangeError} If `locale` is not a language tag, or `candidates` is empty.
 * @throws {TypeError} If an argument has the wrong type.
 * @example
 * ```js
 * const bytes = encode("Ошибка при открытии файла", 866);
 * guessEncoding(bytes); // => "ibm866"
 * decode(bytes, { fallback: guessEncoding }); // => "Ошибка при открытии файла"
 * ```
 */
export function guessEncoding(bytes: Bytes, options?: GuessOptions): string {
  const [best] = validReadings(bytes, options);
  if (best) return best.encoding;
  throw faultIn(afterBom(toBytes(bytes, "bytes")), encodingName(options!.candidates![0]!));
}

/**
 * Lists the ways to read some bytes, as `guessEncoding` weighs them. Of encodings that give the same text, only the
 * likeliest is listed.
 *
 * @returns The guesses, likeliest first. The list is empty if none of the `candidates` reads the bytes.
 * @throws {UnknownEncodingError} If a candidate is not a known encoding.
 * @throws {RangeError} If `locale` is not a language tag, or `candidates` is empty.
 * @throws {TypeError} If an argument has the wrong type.
 * @example
 * ```js
 * const ranked = rankEncodings(encode("Привет, мир", "koi8-r"), { candidates: [1251, "koi8-r"] });
 * ranked.map((guess) => guess.encoding); // => ["koi8-r", "windows-1251"]
 * ```
 */
export function rankEncodings(bytes: Bytes, options?: GuessOptions): EncodingGuess[] {
  return withConfidence([...validReadings(bytes, options)]);
}

/** The readings, best first. Each is checked against all of the bytes only when it is asked for. */
function* validReadings(bytes: Bytes, options: GuessOptions = {}): Generator<Reading> {
  const input = toBytes(bytes, "bytes");
  if (typeof options !== "object" || options === null) throw wrongType("options", options, "an object");
  const languages = options.locale === undefined ? undefined : languagesOf(options.locale);
  const candidates = parseCandidates(options.candidates);

  const proven = provenEncodings(input).find((encoding) => candidates?.includes(encoding) ?? true);
  if (proven) return yield { encoding: proven, text: "", priors: [], cost: 0 };

  // A BOM that the rest contradicts would make `decode` refuse every encoding.
  const body = afterBom(input);
  // `decode` gives its fallback the same sample, so the two ways to guess agree.
  const sample = (candidates === undefined && legacySample(body)) || body;
  const sorted = readingsOf(sample, candidates, languages);
  // A legacy encoding would garble a part in UTF-8 without an error. As UTF-8, the rest is reported with its offset.
  if (candidates === undefined && isMixed(body, sorted[0]!.encoding)) return yield { ...sorted[0]!, encoding: "utf-8" };
  const isWhole = sample.length === body.length;
  for (const reading of sorted) if (isWhole || faultIn(body, reading.encoding)?.reason !== "invalid") yield reading;
}

function legacySample(bytes: Uint8Array): Uint8Array | undefined {
  const sampler = createSampler();
  sampler.write(bytes);
  return sampler.end();
}

function withConfidence(sorted: Reading[]): EncodingGuess[] {
  const distinct = sorted.filter(({ text }, i) => sorted.findIndex((other) => other.text === text) === i);
  const weights = distinct.map(({ cost }) => 2 ** ((distinct[0]!.cost - cost) / BITS_PER_HALVING));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  // Rounded, since engines differ in the last digits of a power.
  return distinct.map(({ encoding }, i) => ({ encoding, confidence: Math.round((weights[i]! / total) * 1e4) / 1e4 }));
}

function afterBom(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(detectBom(bytes)?.length ?? 0);
}

function parseCandidates(candidates: readonly Label[] | undefined): string[] | undefined {
  if (candidates === undefined) return undefined;
  if (!Array.isArray(candidates)) throw wrongType("candidates", candidates, "an array of encodings");
  if (candidates.length === 0) throw new RangeError("candidates is empty: name an encoding, or leave the option out");
  return [...new Set(Array.from(candidates, (label) => encodingName(label)))];
}
