// AssemblyScript. `pnpm generate` compiles it into src/codecs/look-up.generated.ts.

/** Where the page's table, the bytes and their UTF-16 units lie in memory. */
const TABLE = 0;
const BYTES = 512;
const UNITS = 16_896;

function unitOf(byte: u8): u16 {
  return load<u16>((<i32>byte) << 1, TABLE);
}

/** Writes the unit of each byte. It goes on to the next multiple of 4. */
export function lookUp(length: i32): void {
  for (let at = 0; at < length; at += 4) {
    store<u16>(at << 1, unitOf(load<u8>(at, BYTES)), UNITS);
    store<u16>(at << 1, unitOf(load<u8>(at, BYTES + 1)), UNITS + 2);
    store<u16>(at << 1, unitOf(load<u8>(at, BYTES + 2)), UNITS + 4);
    store<u16>(at << 1, unitOf(load<u8>(at, BYTES + 3)), UNITS + 6);
  }
}
