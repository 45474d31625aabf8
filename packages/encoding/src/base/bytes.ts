/**
 * Binary input: any buffer, or any view of one (a Node `Buffer` too).
 *
 * @example
 * ```js
 * decode(new DataView(Uint8Array.of(0x61, 0x62).buffer, 1)); // => "b"
 * ```
 */
export type Bytes = ArrayBufferLike | ArrayBufferView;

/**
 * A `Uint8Array` over an `ArrayBuffer`, never over shared memory, so that `Blob` and `fetch` take it. It is spelled
 * this way because TypeScript before 5.7 has no type argument for `Uint8Array`.
 */
export type NewBytes = ReturnType<Uint8Array["slice"]>;
