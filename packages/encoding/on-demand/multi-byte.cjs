// multi-byte.js for the CommonJS build.
const load = () => require("@exodus/bytes/multi-byte.js");

exports.createMultibyteDecoder = (encoding, loose) => load().createMultibyteDecoder(encoding, loose);
exports.createMultibyteEncoder = (encoding) => load().createMultibyteEncoder(encoding);
