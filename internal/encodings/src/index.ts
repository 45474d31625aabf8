export { boms } from "./boms";
export type { CodecName, Encoding, Family } from "./encoding";
export { asksForBom, encodingsByLabel, findEncoding, simplify } from "./labels";
export { encodingNamed, encodingsByName } from "./names";
