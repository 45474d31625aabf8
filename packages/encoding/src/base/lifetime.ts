/** Keeps a decoder or an encoder from going on after its end, or after an error, when text would be missing. */
export class Lifetime {
  #failure: { error: unknown } | undefined;
  #ended = false;

  constructor(private readonly name: string) {}

  step<T>(work: () => T): T {
    if (this.#failure) throw this.#failure.error;
    if (this.#ended) throw new TypeError(`the ${this.name} has ended: create one for each input`);
    try {
      return work();
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
  }

  /** Does the last step. Asked again, it does nothing, unless input would be lost. */
  finish<T>(hasInput: boolean, work: () => T): T | undefined {
    if (this.#ended && !hasInput) return undefined;
    const result = this.step(work);
    this.#ended = true;
    return result;
  }
}
