import type { Source } from "../input/source";
import { binaryFailure } from "./conversion";
import { isPlainAndClean } from "./fast/plain-file";
import type { Job } from "./job";
import type { Obedience, Rules } from "./project/rules";
import { withOwnLineEnd } from "./text/line-ends";

/** Fits the job of the command line to each file. */
export class Jobs {
  #rules: Rules | undefined;

  constructor(
    readonly asked: Job,
    private readonly obedience: Obedience,
  ) {}

  /** Whether the run was to apply an `.editorconfig`, and none of its files had one. */
  get lacksEditorConfig(): boolean {
    return this.obedience.applies && this.#rules?.hasEditorConfig === false;
  }

  /** For plain output, which leaves no file out. */
  async toPrint(source: Source): Promise<Job> {
    return withOwnLineEnd(source, (await this.#byRules(source))!);
  }

  /** For a rewrite. Undefined if it is already known that the file stays as it is. */
  async toRewrite(source: Source): Promise<Job | undefined> {
    const isBinary = source.isBinary(this.asked.reading.encoding);
    const isClean = (job: Job): boolean => !isBinary && isPlainAndClean(source, job);
    // Rules that only take steps away cannot matter to a clean file, so most runs never load them.
    if (!this.obedience.applies && isClean(this.asked)) return undefined;
    const job = await this.#byRules(source);
    if (!job || (this.obedience.applies && isClean(job))) return undefined;
    // Bytes can be valid in an encoding and still be no text.
    if (isBinary) throw binaryFailure();
    return withOwnLineEnd(source, job);
  }

  async #byRules(source: Source): Promise<Job | undefined> {
    if (!this.obedience.applies && !this.obedience.refrains) return this.asked;
    this.#rules ??= new (await import("./project/rules")).Rules(this.obedience);
    return this.#rules.jobFor(source, this.asked);
  }
}
