/** Looks for text in another encoding, among bytes that are being read in one. */
export interface Watch {
  /** What it looks for, to name in an error. */
  readonly seeks: string;
  /**
   * Takes the next bytes and their text. Returns where the other encoding starts, if it does, counted from the start of
   * `bytes`: the number is negative for a place in an earlier chunk.
   */
  take(bytes: Uint8Array, final: boolean, text: string | undefined): number | undefined;
}
