// What "#multi-byte" means to Node. Importing the CJK codecs takes about as long as starting Node, so it waits for
// their first use. Bundlers cannot follow createRequire, so package.json sends them straight to the codecs.
import { createRequire } from "node:module";

let codecs;
const load = () => (codecs ??= createRequire(import.meta.url)("@exodus/bytes/multi-byte.js"));

export const createMultibyteDecoder = (encoding, loose) => load().createMultibyteDecoder(encoding, loose);
export const createMultibyteEncoder = (encoding) => load().createMultibyteEncoder(encoding);
