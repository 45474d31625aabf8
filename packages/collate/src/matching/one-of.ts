import { checkRange } from "@selvage/arguments";
import { detach, type OneOf, type OneOfMatch } from "@selvage/span";
import type { Cluster } from "../clusters/cluster";
import type { Reader } from "../clusters/reader";
import { Outcome, Primary, primaryOf } from "../weights/weight";
import { type Answer, AnswerCache, LONG_NAME } from "./answer-cache";
import { Needle } from "./needle";
import { prefixLengthInFull } from "./prefix";
import { Branch, type Candidate } from "./trie";

export function compileOneOf(reader: Reader, candidates: readonly string[]): OneOf {
  const root = new Branch(0);
  let units = 0;
  for (const [which, text] of candidates.entries()) {
    root.add({ which, needle: new Needle(reader, detach(text)) });
    units += text.length;
  }
  // Making the cache costs more than a call, so a `OneOf` that is used once goes without.
  let cache: AnswerCache | undefined;
  let isUsed = false;

  function matchPrefix(text: string, start = 0, end?: number): OneOfMatch | null {
    const limit = checkRange(text, start, end);
    const { which, length } = cache?.get(text, start, limit) ?? learn(text, start, limit);
    return which < 0 ? null : { which, length };
  }

  function learn(text: string, start: number, end: number): Answer {
    const choice = new Choice(text, start, end);
    const answer = choice.decide(reader, root);
    if (isUsed) cache ??= new AnswerCache(reader, units);
    isUsed = true;
    if (choice.isBounded) cache?.set(text, start, end, answer);
    return answer;
  }

  return { matchPrefix };
}

/** The text's primary weights narrow the candidates down, and each one that is left is then matched as a prefix. */
class Choice {
  /** False if text after `Answer.decidedBy` may have had a say, as it may at an unknown weight. */
  isBounded = true;
  private readonly text: string;
  private readonly start: number;
  private readonly end: number;
  private which = -1;
  private length: number = Outcome.Miss;
  /** The branches whose `ended` candidates were tried at the current cluster. Its prefixes pass the same ones. */
  private tried: Branch[] = [];

  constructor(text: string, start: number, end: number) {
    this.text = text;
    this.start = start;
    this.end = end;
  }

  /** Reads clusters until no candidate can reach further. */
  decide(reader: Reader, root: Branch): Answer {
    const { text, start, end } = this;
    let branch = root;
    this.#tryEnded(root);
    for (let at = start, lengthBefore = 0; at < end; ) {
      const cluster = reader.read(text, at, end);
      // Going down the trie is slower than a match, and pays only for an answer that is kept.
      const isLong = at - start > LONG_NAME && branch.all.length === 1;
      const next = isLong ? this.#tryAll(branch) : this.#descend(branch, cluster.weights);
      for (const prefix of cluster.prefixes) this.#descend(branch, prefix.weights);
      const to = at + cluster.length;
      if (!next || (next !== branch && this.#isLast(next, to))) return this.#answer(to, cluster, lengthBefore);
      if (this.tried.length > 0) this.tried = [];
      branch = next;
      lengthBefore = cluster.length;
      at = to;
    }
    return this.#answer(end + 1, undefined, 0);
  }

  /** Tries the candidates that end on the way down, and gives the branch at the end of the way, if there is one. */
  #descend(from: Branch, weights: readonly number[]): Branch | undefined {
    let branch = from;
    for (const weight of weights) {
      if (weight === Primary.Unknown) return this.#tryAll(branch);
      const child = branch.child(primaryOf(weight));
      if (!child) return undefined;
      branch = child;
      this.#tryEnded(branch);
    }
    return branch;
  }

  #tryAll(branch: Branch): undefined {
    this.isBounded = false;
    this.#try(branch.all);
  }

  #tryEnded(branch: Branch): void {
    if (branch.ended.length === 0 || this.tried.includes(branch)) return;
    this.tried.push(branch);
    if (branch.hasUnknown) this.isBounded = false;
    this.#try(branch.ended);
  }

  #try(candidates: readonly Candidate[]): void {
    for (const { which, needle } of candidates) {
      const length = prefixLengthInFull(needle, this.text, this.start, this.end);
      if (length < this.length || (length === this.length && which > this.which)) continue;
      this.which = which;
      this.length = length;
    }
  }

  /** Whether the one candidate that is left has matched up to `at`. */
  #isLast({ all }: Branch, at: number): boolean {
    return all.length === 1 && all[0]!.which === this.which && this.start + this.length === at;
  }

  #answer(to: number, last: Cluster | undefined, lengthBefore: number): Answer {
    const { which, length, start } = this;
    return { which, length, decidedBy: to - start, last, lengthBefore };
  }
}
