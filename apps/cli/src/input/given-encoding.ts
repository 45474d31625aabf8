import { isAscii } from "node:buffer";
import { encodingNamed } from "@selvage/encodings";
import { type Sniffed, sniff } from "selvage";
import { note } from "../output/stderr";
import { displayName } from "./bytes";
import { mixedFailure } from "./decode-failure";
import type { ReadOptions } from "./options";
import { isMixableLegacy, Utf8Parts } from "./utf8-parts";
import type { Utf8Watch } from "./utf8-watch";

const TAB = 0x09;

/** What `--from` means for one input, and the checks that the input really is in that encoding. */
export class GivenEncoding {
  /** Undefined if a BOM outranks `--from`. */
  readonly sniffed: Sniffed | undefined;
  /** The encoding that the decoder must be told. One that finds it by itself also notices appended text in another. */
  readonly forDecoder: string | undefined;
  /** Whether each byte is one character, so that any chunk can be read by itself. */
  readonly isSingleByte: boolean;
  readonly #utf8Parts: Utf8Parts | undefined;
  #hasDoubted = false;

  /** `head` is the start of the input, and `watch` has seen at least that. */
  constructor(
    private readonly file: string,
    private readonly options: ReadOptions & { readonly encoding: string },
    head: Uint8Array,
    private readonly watch: Utf8Watch,
  ) {
    const { encoding: from, trustsEncoding } = options;
    const { codec, unitWidth } = encodingNamed(from);
    const told = sniff(head, { encoding: from, onInvalid: "replace" });
    const found = sniff(head, { onInvalid: "replace" }).encoding;
    const hasBom = told.source === "bom";
    this.sniffed = hasBom ? undefined : told;
    this.isSingleByte = !hasBom && codec === "single-byte";
    this.forDecoder = !trustsEncoding && (hasBom || unitWidth > 1) && found === told.encoding ? undefined : from;
    if (hasBom) return;
    if (!trustsEncoding && isMixableLegacy(from)) this.#utf8Parts = new Utf8Parts(from);
    this.#doubt(likelyInstead(from, found, head, watch.verdict));
  }

  /** Takes each chunk before it is decoded, and throws at a part in UTF-8. */
  check(chunk: Uint8Array, { isLast = false } = {}): void {
    this.#utf8Parts?.write(chunk, { isLast });
    const offset = this.#utf8Parts?.offset;
    if (offset === undefined) return;
    if (this.watch.verdict === "other") throw mixedFailure(offset);
    this.#doubt("utf-8");
  }

  #doubt(likely: string | undefined): void {
    if (likely === undefined || this.#hasDoubted) return;
    this.#hasDoubted = true;
    const problem = `looks like ${likely}, not ${this.options.encoding}`;
    if (this.options.onDoubt) this.options.onDoubt(likely);
    else note(`${displayName(this.file)}: ${problem}; leave out --from if it comes out garbled`);
  }
}

/** The Unicode encoding that the input seems to be in, if that is not `from`. It is what a conversion leaves. */
function likelyInstead(
  from: string,
  found: string,
  head: Uint8Array,
  verdict: Utf8Watch["verdict"],
): string | undefined {
  if (found === from) return undefined;
  if (encodingNamed(found).unitWidth > 1) return found;

  const { unitWidth, family } = encodingNamed(from);
  if (unitWidth === 1 && family !== "ebcdic") return verdict === "utf-8" ? found : undefined;
  // Short text in UTF-16 may be missed by the sniffer and be valid UTF-8 too, but it then has low control bytes.
  const isUtf8 = head.length > 0 && verdict !== "other";
  return isUtf8 && !(isAscii(head) && head.some((byte) => byte < TAB)) ? found : undefined;
}
